// Generated from specs/ by `npm run generate`. Do not edit.
import type { FailureRow } from "../../src/runtime/meaning.js";
import { expand, type Operation } from "../../src/runtime/operation.js";
import type { Servers } from "../../src/runtime/servers.js";

export const servers: Servers = {
  sandbox: {"api":"https://sb-open.revenuemonster.my","token":"https://sb-oauth.revenuemonster.my"},
  production: {"api":"https://open.revenuemonster.my","token":"https://oauth.revenuemonster.my"},
};

export const operations: Operation[] = expand({
  tokens: {
    create: ["POST /v1/token", { tokenService: true, scheme: "clientCredentials", recovery: "No call reads a token back. Ask for another, with your client's credentials if the refresh token is refused." }],
  },
  payments: {
    quickPay: ["POST /v3/payment/quickpay", { recovery: "Query the order with `transactions.getByOrder`, and reverse it with `payments.reverse` before you charge again. See `commerce-contracts/docs/clients.md#a-payment-that-timed-out`." }],
    refund: ["POST /v3/payment/refund", { recovery: "Read the transaction with `transactions.get`, and refund again only if its `balanceAmount` has not fallen." }],
    reverse: ["POST /v3/payment/reverse", { recovery: "Query the order with `transactions.getByOrder`, and reverse again unless its status is `REVERSED` or `FAILED`." }],
    reconcile: ["POST /v3/payment/reconciliation", { retry: "safe", readOnly: true, paging: {"style":"cursor","in":"body","items":"items","cursorParam":"cursor","next":"meta.cursor"} }],
  },
  transactions: {
    list: ["GET /v3/payment/transactions", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"meta.cursor"} }],
    get: ["GET /v3/payment/transaction/{transactionId}"],
    getByOrder: ["GET /v3/payment/transaction/order/{orderId}"],
  },
  onlinePayments: {
    get: ["GET /v3/payment/online"],
    create: ["POST /v3/payment/online", { recovery: "Query the order with `transactions.getByOrder` and, if it was paid, reverse it with `payments.reverse` before you charge again. See `commerce-contracts/docs/clients.md#a-payment-that-timed-out`." }],
    checkout: ["POST /v3/payment/online/checkout", { recovery: "Query the order with `transactions.getByOrder`, and reverse it with `payments.reverse` before you charge again. See `commerce-contracts/docs/clients.md#a-payment-that-timed-out`." }],
    listFpxBanks: ["GET /v3/payment/fpx-bank"],
    getQrCode: ["GET /v3/payment/online/qrcode"],
  },
  terminals: {
    quickPay: ["POST /v3/payment/terminal/quickpay", { recovery: "Query the order with `transactions.getByOrder`, and reverse it with `payments.reverse` (for a card, refund it with `terminals.sendEvent`) before you charge again. See `commerce-contracts/docs/clients.md#a-payment-that-timed-out`." }],
    sendEvent: ["POST /v3/event/terminal", { recovery: "Before you send it again, read a refund's transaction with `transactions.get`, or else check the terminal." }],
  },
  recurringPayments: {
    create: ["POST /v3/recurring-payment", { recovery: "No call lists customers. Create it again, since nobody is charged before a card is bound at the reply's `paymentUrl`." }],
    listOrders: ["GET /v3/recurring-payment/{customerId}/orders", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"meta.cursor"} }],
  },
  tokenizedPayments: {
    create: ["POST /v3/tokenized-payment", { recovery: "No call lists customers. Create it again, since nobody is charged before a card is bound at the reply's `paymentUrl`." }],
  },
  customers: {
    get: ["GET /v3/customer/{customerId}"],
    toggleStatus: ["PUT /v3/customer/{customerId}/status", { body: undefined, recovery: "Read `isActive` with `customers.get` before you toggle again." }],
    createOrder: ["POST /v3/customer/{customerId}/order", { recovery: "Find the charge with `customers.listOrders`, query it with `transactions.get` (or `transactions.getByOrder` once you have its order id), and reverse it with `payments.reverse` before you charge again. See `commerce-contracts/docs/clients.md#a-payment-that-timed-out`." }],
    listOrders: ["GET /v3/customer/{customerId}/orders", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"meta.cursor"} }],
  },
  memberships: {
    verify: ["POST /v3/membership/verify", { retry: "safe", readOnly: true }],
  },
  cardTokens: {
    list: ["GET /v3/payment/tokens/{customerId}"],
    delete: ["DELETE /v3/payment/tokens/{customerId}", { recovery: "Call `cardTokens.list` to see whether the card is still there." }],
  },
  transactionQrCodes: {
    create: ["POST /v3/payment/transaction/qrcode", { recovery: "Look for the code with `transactionQrCodes.list` before you create another." }],
    list: ["GET /v3/payment/transaction/qrcodes", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"meta.cursor"} }],
    get: ["GET /v3/payment/transaction/qrcode/{code}"],
    listTransactions: ["GET /v3/payment/transaction/qrcode/{code}/transactions", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"meta.cursor"} }],
  },
  stores: {
    list: ["GET /v3/stores", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"meta.cursor"} }],
    create: ["POST /v3/store", { recovery: "Look for the store with `stores.list` before you create it again." }],
    get: ["GET /v3/store/{storeId}"],
    update: ["PATCH /v3/store/{storeId}", { retry: "safe" }],
    delete: ["DELETE /v3/store/{storeId}", { body: undefined, recovery: "Call `stores.get` to see whether the store is still there." }],
  },
  merchant: {
    get: ["GET /v3/merchant"],
    listSubscriptions: ["GET /v3/merchant/subscriptions"],
  },
  user: {
    get: ["GET /v3/user"],
  },
  loyaltyMembers: {
    create: ["POST /v3/loyalty/member", { recovery: "Call `loyaltyMembers.check` with the phone number." }],
    list: ["GET /v3/loyalty/members", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"meta.cursor"} }],
    createMany: ["POST /v3/loyalty/members", { recovery: "Call `loyaltyMembers.check` with each phone number." }],
    check: ["POST /v3/loyalty/member/check", { retry: "safe", readOnly: true }],
    authorize: ["POST /v3/loyalty/member/authorize", { recovery: "No call reads the link back. Ask for another, since it changes nothing for the member." }],
    get: ["GET /v3/loyalty/member/{memberId}"],
    listHistory: ["GET /v3/loyalty/member/{memberId}/history", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"meta.cursor"} }],
    getProfile: ["GET /v3/loyalty/me"],
  },
  loyaltyPoints: {
    give: ["POST /v3/loyalty/reward", { recovery: "Call `loyaltyMembers.listHistory` and look for the points before you give them again." }],
    deduct: ["DELETE /v3/loyalty/reward", { recovery: "Call `loyaltyMembers.listHistory` and look for the deduction before you send it again." }],
  },
  spendingRewards: {
    create: ["POST /v3/loyalty/spending-reward", { recovery: "Call `loyaltyMembers.listHistory` and look for the points before you give them again." }],
    calculate: ["POST /v3/loyalty/spending-reward/calculate", { retry: "safe", readOnly: true }],
    cancel: ["POST /v3/loyalty/spending-reward/cancel", { recovery: "No call reads the reward back, but a repeat cannot cancel another." }],
  },
  loyaltyBalances: {
    topUpOnline: ["POST /v3/loyalty/member/{memberId}/topup-online", { recovery: "No call finds the checkout. Open another, since nobody pays before they have the reply's link." }],
    topUpOffline: ["POST /v3/loyalty/member/{memberId}/topup-offline", { recovery: "Call `transactions.getByOrder` with your order id before you charge again." }],
    list: ["GET /v3/loyalty/balances", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"meta.cursor"} }],
    spend: ["POST /v3/loyalty/balances", { recovery: "Call `loyaltyBalances.list` and look for your order id before you charge again." }],
  },
  memberRewards: {
    list: ["GET /v3/loyalty/me/rewards", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"meta.cursor"} }],
    get: ["GET /v3/loyalty/me/reward/{rewardId}"],
    redeem: ["POST /v3/loyalty/me/reward/{rewardId}/redeem", { body: undefined, recovery: "Call `memberVouchers.list` and look for the reward's voucher." }],
  },
  memberVouchers: {
    list: ["GET /v3/loyalty/me/vouchers", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"meta.cursor"} }],
    get: ["GET /v3/loyalty/me/voucher/{code}"],
    redeem: ["POST /v3/loyalty/me/voucher/{code}/redeem", { body: undefined, recovery: "Call `memberVouchers.get` and see whether the status is VOID." }],
  },
  chopStamps: {
    scan: ["POST /v3/loyalty/chop-stamp/card/scan", { recovery: "No call reads a stamp card, so ask the member whether the stamp shows before you scan again." }],
  },
  voucherBatches: {
    list: ["GET /v3/voucher-batches", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"meta.cursor"} }],
    listVouchers: ["GET /v3/voucher-batch/{batchKey}/vouchers", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"meta.cursor"} }],
    issue: ["POST /v3/voucher-batch/{batchKey}/issue", { body: undefined, recovery: "Call `voucherBatches.listVouchers` and look for a voucher that was issued just now." }],
  },
  vouchers: {
    get: ["GET /v3/voucher/{code}"],
    void: ["POST /v3/voucher/{code}/void", { recovery: "Call `vouchers.get` and see whether the status is VOID." }],
    reinstate: ["PATCH /v3/voucher/{code}/reinstate", { recovery: "Call `vouchers.get` and see whether the status is still VOID." }],
    redeemMany: ["POST /v3/vouchers/redeem", { recovery: "Call `vouchers.get` for each code and read its status." }],
  },
  visaOffers: {
    enrollUser: ["POST /v3/vop/enroll-user", { recovery: "No call reads enrolments back, so ask Revenue Monster whether the person is enrolled." }],
    unenrollUser: ["DELETE /v3/vop/unenroll-user", { recovery: "No call reads enrolments back, but a repeat cannot remove anyone else." }],
    enrollCard: ["POST /v3/vop/enroll-card", { recovery: "No call reads enrolments back, so ask Revenue Monster whether the card is enrolled." }],
    unenrollCard: ["DELETE /v3/vop/unenroll-card", { recovery: "No call reads enrolments back, but a repeat cannot remove another card." }],
  },
  services: {
    call: ["POST /v3/service", { recovery: "After a function that changes something, read it back with `services.call` before you send it again; after a refund, use the function `get.store.order`." }],
  },
  accounts: {
    create: ["POST /v3/account", { body: undefined, recovery: "Call `accounts.list` and look for a blank account." }],
    list: ["GET /v3/accounts", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"meta.cursor"} }],
    get: ["GET /v3/account/{accountId}"],
    update: ["PUT /v3/accounts/{accountId}", { retry: "safe" }],
    submit: ["POST /v3/account/{accountId}/review", { recovery: "Call `accounts.get` and see whether the status is REVIEWING." }],
  },
  partnerMerchants: {
    create: ["POST /v3/partner/merchant", { recovery: "Call `partnerMerchants.list` and look for the company's name." }],
    list: ["GET /v3/partner/merchants", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"meta.cursor"} }],
    get: ["GET /v3/partner/merchant/{merchantId}"],
    submit: ["POST /v3/partner/merchant/{merchantId}", { body: undefined, recovery: "Call `partnerMerchants.get` and see whether the status is REVIEWING." }],
    update: ["PATCH /v3/partner/merchant/{merchantId}", { retry: "safe" }],
    uploadFile: ["POST /v3/partner/file/upload", { body: "multipart", recovery: "No call lists uploads. Upload it again, since a file is unused until `partnerMerchants.update` names it." }],
  },
  partnerApplications: {
    create: ["POST /v3/partner/merchant/{merchantId}/application", { recovery: "Call `partnerApplications.list` and look for the application's name." }],
    list: ["GET /v3/partner/merchant/{merchantId}/applications"],
    update: ["PUT /v3/partner/merchant/{merchantId}/application/{clientId}", { retry: "safe" }],
  },
  messages: {
    sendSms: ["POST /v3/sms", { recovery: "No call shows whether it was sent, and a repeat sends the message again." }],
    sendPush: ["POST /v3/push-notification/merchant", { recovery: "No call shows whether it was sent, and a repeat sends the notification again." }],
  },
  wallet: {
    get: ["GET /v3/wallet/credit"],
    listHistory: ["GET /v3/wallet/history", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"cursor"} }],
    topUp: ["POST /v3/wallet/topup", { recovery: "Look for it with `wallet.listTopUps`, or open another, since nothing is paid before you have the reply's link." }],
    listTopUps: ["GET /v3/wallet/transaction", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"cursor"} }],
  },
  invoices: {
    list: ["GET /api/v3/invoices", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"cursor"} }],
    create: ["POST /api/v3/invoice", { recovery: "Look for its `referenceId` with `invoices.list` before you repeat it." }],
    get: ["GET /api/v3/invoice/{invoiceId}"],
    update: ["PATCH /api/v3/invoice/{invoiceId}", { recovery: "Read it with `invoices.get` before you repeat the change." }],
    cancel: ["POST /api/v3/invoice/{invoiceId}/cancel", { body: undefined, recovery: "Read it with `invoices.get` before you repeat it." }],
  },
});

export const tokenOperation = operations.find(({ id }) => id === "tokens.create") as Operation;

export const failures: FailureRow[] = [
  {"codes":"InternalError TemporaryUnAvailable","meaning":"busy","operations":["tokens.create"]},
  {"codes":"AccessDenied InActiveClient InvalidClient UnAuthorizedClient CLIENT_INVALID CLIENT_NOT_FOUND CLIENT_NOT_SET_PUBLIC_KEY CLIENT_NO_PERMISSION INSUFFICIENT_PERMISSION_LEVEL INVALID_CLIENT INVALID_PRIVATE_KEY INVALID_PUBLIC_KEY INVALID_REQUEST_SIGNATURE INVALID_SIGNATURE INVALID_TIMESTAMP NOT_AUTH NOT_PERMITTED NO_ACCESS SIGNATURE_INVALID TOKEN_SUSPENDED UNAUTHORIZED","meaning":"credentials"},
  {"codes":"InternalError TemporaryUnAvailable INTERNAL_ERROR OVERLOAD SMS_FAIL SYSTEM_ERROR BANK_ERROR PASSWORD_REQUIRED PAYMENT_TIMEOUT FAILED_TO_REVERSE_ORDER MAYBANK_FAIL_TO_CANCELLED PAYMENT_REFUNDING NO_TRANSACTION_DETAIL PAYMENT_IN_PROCESS REFUND_FAILURE SETTLEMENT_FAILURE TERMINAL_RESTARTED LOYALTY_GENERATE_ERROR LOYALTY_POINT_IS_PROCESSING LOYALTY_SSE_ERROR LOYALTY_STATUS_ERROR WECHAT_TEMPLATE_MESSAGE_FAILED","meaning":"in-doubt"},
  {"codes":"InvalidCode InvalidGrant InvalidRequest InvalidScope UnSupportedGrantType UnSupportedResponseType AUTHORIZATION_HEADER_NOT_ALLOWED CLIENT_NOT_AUTHORIZE_STORE CLIENT_PRODUCT_NOT_SETUP GRANT_TYPE_INVALID INVALID_ENCRYPTION INVALID_SCOPE SCOPE_NOT_FOUND SSL_REQUIRED API_ENDPOINT_NOT_FOUND API_INACTIVE FILE_NOT_FOUND INVALID_APP_ID INVALID_CHARSET INVALID_FILE INVALID_FORMAT INVALID_HTTP_METHOD INVALID_ID INVALID_IMAGE_DIMENSION INVALID_PARAMETER INVALID_PARAMETER_ID INVALID_REQUEST MAX_VALUE METHOD_NOT_ALLOWED NO_APP_ID NO_MERCHANT_ID NO_METHOD ORIGIN_INVALID PAGE_NOT_FOUND PLATFORM_NOT_FOUND REPORT_NOT_FOUND RESOURCE_GONE SPAM VALIDATION_ERROR AUTH_CODE_EXPIRED AUTH_CODE_INVALID AUTH_CODE_MIS_MATCH BUYER_ACCOUNT_ERROR BUYER_ACCOUNT_IN_ACTIVE CUSTOMER_REACHED_TRANSACTION_LIMIT DAILY_PAYMENT_EXCEEDED EXPIRY_INVALID EXPIRY_MIN INSUFFICIENT_CARD_BALANCE MINIMUM_AMOUNT_REQUIRED NINE_GRID_MERCHANT_NOT_ALLOW_PAYMENT ORDER_CANCELLED ORDER_NOT_EXIST ORDER_NOT_PAID PAYMENT_AMT_INVALID PAYMENT_CURRENCY_INVALID PAYMENT_DECIMAL_INVALID PAYMENT_EXCEED_AMOUNT_LIMIT_PER_MONTH PAYMENT_EXCEED_AMOUNT_LIMIT_PER_TRANSACTION PAYMENT_EXCEED_AMOUNT_PER_DAY PAYMENT_EXCEED_AMOUNT_PER_MONTH PAYMENT_EXCEED_NO_TRANSACTION_PER_DAY PAYMENT_PARAM_INVALID PAYMENT_REDIRECT PAYMENT_SCAN_INVALID PAYMENT_UNSUPPORTED_CURRENCY_TYPE QR_INVALID QUICK_PAY_NOT_REGISTERED RECONCILIATION_NOT_FOUND TRANSACTIN_STATUS_NOT_SUCCESS TRANSACTION_EXPIRED TRANSACTION_NOT_FOUND TRANSACTION_QR_CODE_NOT_FOUND TRANSACTION_STATUS_FAILED UNSUPPORTED_JSAPI_METHOD UNSUPPORTED_JSAPI_REGION EXCEED_TIME_FOR_REVERSE_TRANSACTION INSUFFICIENT_MERCHANT_BALANCE INSUFFICIENT_REFUND_AMOUNT NOT_ALLOW_REFUND PAYMENT_REFUND_AMOUNT_EXCEED_PER_DAY REFUND_AMT_NOT_SAME_AS_TOTAL_AMOUNT REFUND_AMT_NOT_SAME_AS_TRANSACTION REFUND_PAYMENT_NOT_FOUND REFUND_PIN_INVALID REFUND_USER_NOT_FOUND UNSUPPORTED_METHOD_PAYMENT_REFUND UNSUPPORTED_METHOD_REVERSE ALIPAY_CHINA_NOT_ACTIVE BOOST_MALAYSIA_NOT_ACTIVE DOES_NOT_HAVE_ACTIVE_WALLET GRABPAY_MALAYSIA_MERCHANT_ID_NOT_SET GRABPAY_MALAYSIA_NOT_ACTIVE INVALID_PAYMENT_SUBSCRIPTION_METHOD MAYBANK_KEY_EXPIRED MAYBANK_KEY_NOT_FOUND MAYBANK_MALAYSIA_MERCHANT_ID_NOT_SET MAYBANK_MALAYSIA_NOT_ACTIVE MERCHANT_MDR_NOT_SET PARTNER_MDR_NOT_SET PAYMENT_LIMIT_NOT_SET PRESTO_MALAYSIA_NOT_ACTIVE PRESTO_MDR_NOT_SET PRESTO_MERCHANT_ID_NOT_SET TNG_MALAYSIA_NOT_ACTIVE WECHATPAY_CHINA_MDR_NOT_SET WECHATPAY_CHINA_MERCHANT_ID_NOT_SET WECHATPAY_CHINA_NOT_ACTIVE WECHATPAY_CLIENT_NOT_FOUND WECHATPAY_MALAYSIA_MDR_NOT_SET WECHATPAY_MALAYSIA_MERCHANT_ID_NOT_SET WECHATPAY_MALAYSIA_NOT_ACTIVE CANCELLATION_UNSUPPORTED INVALID_TERMINAL_TOKEN NOT_TERMNAL_TRANSACTION NO_CARD_PAY ORDER_CANCELLED_ACTIVITY_TIMEOUT PAYMENT_FAIL TERMINAL_INACTIVE TERMINAL_NOT_FOUND TERMINAL_NO_PERMISSION TERMINAL_REFUND_TOKEN_INVALID TERMINAL_SERIAL_NOT_FOUND UNSUPPORTED_REFUND AGREEMENT_NOT_FOUND AGREMENT_NOT_SIGNED BUSINESS_CATEGORY_NOT_FOUND COMPANY_TYPE_NOT_FOUND INVALID_AGREEMENT_VERSION MASTER_MERCHANT_CANNOT_SAME_MERCHANT MASTER_MERCHANT_NOT_SUBSCRIBE MASTER_MERCHANT_SUBSCRIPTION_EXPIRED MASTER_MERCHANT_SUBSCRIPTION_NOT_ACTIVE MERCHANT_GALLERY_NOT_FOUND MERCHANT_ID_INVALID MERCHANT_INACTIVE MERCHANT_KEY_INVALID MERCHANT_NOT_ACTIVE MERCHANT_NOT_FOUND MERCHANT_NOT_HAVE_MASTER_MERCHANT MERCHANT_NOT_HAVE_PARTNER MERCHANT_NOT_SAME MERCHANT_NOT_SETUP MERCHANT_REQUESTED_JOIN_NOT_FOUND MERCHANT_SUSPENDED NOT_ALLOW_DELETE_APPROVED_JOIN_REQUEST NOT_ALLOW_LINK_PRODUCTION NOT_MASTER_MERCHANT NOT_MASTER_MERCHANT_ACCOUNT NOT_NINER_GRID_MERCHANT NOT_PARTNER_ACCOUNT NOT_SUBSCRIBE ONLY_OWNER_ALLOW_FOR_E_AGREEMENT PARTNER_NOT_FOUND PARTNER_NOT_SAME SUBSCRIPTION_EXPIRED SUBSCRIPTION_NOT_ACTIVE SUBSCRIPTION_NOT_FOUND DEFAULT_STORE_DELETE_NOT_ALLOWED NOT_AUTHORIZE_USER_STORE NOT_USER_STORE STORE_ID_INVALID STORE_INVALID_FORMAT STORE_KEY_INVALID STORE_MAXIMUM STORE_NOT_FOUND STORE_NOT_SET ACCOUNT_FROZEN ACCOUNT_INACTIVE ACCOUNT_NOT_FOUND ACCOUNT_SUSPENDED CANNOT_UPDATE_SAME_PHONE_NUMBER EMAIL_NOT_FOUND INVALID_OTP_CODE MAX_VALUE_ROLE OLD_PW_INVALID OWNER_NOT_ALLOWED_CREATE OWNER_NOT_ALLOWED_DELETE OWNER_NOT_ALLOWED_UPDATE PASSWORD_INVALID PASSWORD_NOT_STRENGTH PIN_INVALID RESET_KEY_INVALID RESET_LINK_EXPIRED ROLE_KEY_INVALID ROLE_NOT_FOUND TAC_INVALID TAC_LIMIT TAC_REQUIRED USER_CANNOT_UPDATE_OWN_ACCOUNT USER_CREATE_FAIL USER_DELETE_FAIL USER_DEVICE_NOT_FOUND USER_KEY_INVALID USER_NOT_ACTIVE USER_NOT_CREATE_ACCOUNT USER_NOT_FOUND USER_NO_PERMISSION USER_PIN_CODE_INVALID USER_PROFILE_NOT_FOUND USER_SUSPENDED VERIFICATION_CODE_INVALID VERIFICATION_CODE_REACH_DAILY_LIMIT VERIFICATION_TOKEN_INVALID VERIFICATION_TYPE_NOT_FOUND V_EMAIL_NOT_FOUND V_LINK_EXPIRED CAMPAIGN_NOT_FOUND CHOP_STAMP_NOT_ACTIVE CHOP_STAMP_NOT_FOUND CHOP_STAMP_QUANTITY_EXCEED INSUFFICIENT_LOYALTY_BALANCE INVALID_LOYALTY_CREDIT_CODE LOYALTY_BIRTHDAY_FIELD_NOT_REQUIRED LOYALTY_CREDIT_NOT_ENABLED LOYALTY_EXPIRED LOYALTY_INSUFFICIENT LOYALTY_MEMBER_REGISTRATION_TOO_MANY LOYALTY_NOT_CORRECT_FORMAT LOYALTY_NOT_FOUND LOYALTY_NOT_SUBSCRIBED LOYALTY_POINT_MISSING LOYALTY_QUANTITY_MAX LOYALTY_SPENDING_NOT_ALLOWED LOYALTY_SPENDING_NOT_FOUND MAX_VALUE_MEMBER_TIER MEMBER_NOT_FOUND MEMBER_NOT_MERCHANT MEMBER_PARENT_INVALID MEMBER_TIER_MAX MEMBER_TIER_NOT_FOUND MERCHANT_CHOP_STAMP_EXPIRED MERCHANT_CHOP_STAMP_NOT_FOUND MERCHANT_CHOP_STAMP_NOT_STARTED MIN_PTS_DUPLICATE MONEY_PACKET_EXPIRED MONEY_PACKET_NOT_FOUND SPENDING_NOT_FOUND SUB_MERCHANT_DOES_NOT_ALLOWED_LOYALTY UNIQUE_CODE_EMPTY UNIQUE_CODE_INVALID MARKET_PLACE_VOUCHER_EXCEED_QUANTITY MARKET_PLACE_VOUCHER_NOT_FOUND REDEMPTION_MERCHANT_INVALID REDEMPTION_RULE_KEY_FOUND REDEMPTION_RULE_LIMIT_REACHED REDEMPTION_RULE_NOT_FOUND REDEMTION_PARENT_INVALID VOUCHER_BATCH_EXPIRED VOUCHER_BATCH_KEY_INVALID VOUCHER_BATCH_NOT_ENOUGH_QUANTITY VOUCHER_BATCH_NOT_FOUND VOUCHER_COMBO_EXPIRED VOUCHER_COMBO_NOT_ENOUGH_QUANTITY VOUCHER_COMBO_NOT_FOUND VOUCHER_INSUFFICIENT VOUCHER_NOT_ALLOW_VOID VOUCHER_NOT_FOUND VOUCHER_NOT_MERCHANT VOUCHER_NOT_MINIMUM_AMOUNT VOUCHER_NOT_REDEEMED VOUCHER_OWNER_INVALID VOUCHER_REDEEMED_INVALID VOUCHER_REDEEM_MAX VOUCHER_SOLD_OUT GENERIC_TEMPLATE_INVALID KEYWORD_KEY_INVALID KEYWORD_NOT_FOUND LIST_TEMPLATE_INVALID MENU_INVALID MESSAGE_TYPE_NOT_FUND MESSENGER_CODE_EXPIRED MESSENGER_INVALID_TOKEN MESSENGER_OWNER_ALLOW_CONNECT MESSENGER_OWNER_INVALID MESSENGER_PAGE_NOT_FOUND TEMPLATE_BODY_INVALID TEMPLATE_KEYWORD_DUPLICATE TEMPLATE_KEY_INVALID TEMPLATE_MESSAGE_DRAFT TEMPLATE_MESSAGE_DUPLICATE TEMPLATE_NOT_FOUND WECHAT_PAGE_INVALID WECHAT_PAGE_NOT_FOUND WECHAT_PHONE_INVALID ONLY_FREE_TIER_PLUGIN PLUGIN_NOT_ALLOW_TO_UPDATE_PRICING PLUGIN_NOT_FOUND PLUGIN_NOT_INSTALLED PLUGIN_NOT_VERIFIED PLUGIN_SHOULD_GREATE_THAN_PREVIOUS_VERSION SHOULD_HAVE_INDEX_FILE","meaning":"wrong"},
  {"codes":"ACCESS_TOKEN_FAIL ACCESS_TOKEN_READ_FAIL PRIVATE_KEY_READ_FILE DOES_NOT_ALLOW_MULTIPLE_BATCH_PROCESSING OPEN_FAIL APPLICATION_CONTEXT_ERR TERMINAL_BUSY","meaning":"busy"},
  {"codes":"CLIENT_PRODUCT_SUBSCRIBED AUTH_CODE_USED ORDER_CLOSED ORDER_ID_DUPLICATE ORDER_PAID QR_REDEEMED TRANSACTION_DUPLICATE TRANSACTION_PAID TRANSACTION_STATUS_NOT_IN_PROCESS PAYMENT_FULLY_REFUNDED ALIPAY_CLIENT_DUPLICATE PAYMENT_SUBSCRIPTION_METHOD_ACTIVE WECHATPAY_CLIENT_DUPLICATE CANCELLATION_ERROR TERMINAL_ALREADY_REGISTERED TERMINAL_SERIAL_ALREADY_EXIST AGREEMENT_ALREADY_SIGNED ALREADY_MASTER_MERCHANT MERCHANT_REQUESTED_JOIN MERCHANT_VERIFIED PRODUCT_SUBSCRIPTION_ACTIVE SUBSCRIPTION_EXISTS EMAIL_DUPLICATE PHONE_DUPLICATE TAC_SENT USER_ALREADY_REGISTERED USER_DUPLICATE VERIFICATION_CODE_ALREADY_REQUESTED LOYALTY_BATCH_ALREADY_GENERATE_CSV LOYALTY_BATCH_ALREADY_ZIP LOYALTY_POINT_ALREADY_REDEEMED MEMBER_REGISTERED MONEY_PACKET_NOT_REDEEMED SPENDING_DUPLICATE UNIQUE_CODE_DUPLICATE MARKET_PLACE_VOUCHER_ALREADY_REQUESTED VOUCHER_REDEEMED KEYWORD_DUPLICATE MESSENGER_ACCOUNT_EXISTS MESSENGER_MEMBER_DUPLICATE MESSENGER_PAGE_DUPLICATE WECHAT_ACCOUNT_DUPLICATE WECHAT_PAGE_DUPLICATE PLUGIN_ALREADY_INSTALLED","meaning":"done-before"},
  {"codes":"TOKEN_EXPIRED TOKEN_INVALID","meaning":"token"},
  {"codes":"EXCEEDED_LIMIT TOO_MANY_REQUEST_PER_SECOND","meaning":"rate-limit"},
];
