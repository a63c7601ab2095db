// Generated from specs/ by `npm run generate`. Do not edit.
import { expand, type Operation } from "../../src/runtime/operation.js";
import type { Servers } from "../../src/runtime/servers.js";

export const servers: Servers = {
  sandbox: {"api":"https://sb-open.revenuemonster.my","token":"https://sb-oauth.revenuemonster.my"},
  production: {"api":"https://open.revenuemonster.my","token":"https://oauth.revenuemonster.my"},
};

export const operations: Operation[] = expand({
  tokens: {
    create: ["POST /v1/token", { tokenService: true, scheme: "clientCredentials" }],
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
    create: ["POST /v3/recurring-payment", { recovery: "Create the customer again, since nobody is charged before a card is bound at the reply's `paymentUrl`." }],
    listOrders: ["GET /v3/recurring-payment/{customerId}/orders", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"meta.cursor"} }],
  },
  tokenizedPayments: {
    create: ["POST /v3/tokenized-payment", { recovery: "Create the customer again, since nobody is charged before a card is bound at the reply's `paymentUrl`." }],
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
    delete: ["DELETE /v3/payment/tokens/{customerId}"],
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
    authorize: ["POST /v3/loyalty/member/authorize"],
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
    cancel: ["POST /v3/loyalty/spending-reward/cancel"],
  },
  loyaltyBalances: {
    topUpOnline: ["POST /v3/loyalty/member/{memberId}/topup-online"],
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
    scan: ["POST /v3/loyalty/chop-stamp/card/scan"],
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
    enrollUser: ["POST /v3/vop/enroll-user"],
    unenrollUser: ["DELETE /v3/vop/unenroll-user"],
    enrollCard: ["POST /v3/vop/enroll-card"],
    unenrollCard: ["DELETE /v3/vop/unenroll-card"],
  },
  services: {
    call: ["POST /v3/service", { recovery: "After a function that changes something, read it back before you send it again; after a refund, use the function `get.store.order`." }],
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
    uploadFile: ["POST /v3/partner/file/upload", { body: "multipart" }],
  },
  partnerApplications: {
    create: ["POST /v3/partner/merchant/{merchantId}/application", { recovery: "Call `partnerApplications.list` and look for the application's name." }],
    list: ["GET /v3/partner/merchant/{merchantId}/applications"],
    update: ["PUT /v3/partner/merchant/{merchantId}/application/{clientId}", { retry: "safe" }],
  },
  messages: {
    sendSms: ["POST /v3/sms"],
    sendPush: ["POST /v3/push-notification/merchant"],
  },
  wallet: {
    get: ["GET /v3/wallet/credit"],
    listHistory: ["GET /v3/wallet/history", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"cursor"} }],
    topUp: ["POST /v3/wallet/topup"],
    listTopUps: ["GET /v3/wallet/transaction", { paging: {"style":"cursor","items":"items","cursorParam":"cursor","next":"cursor"} }],
  },
});

export const tokenOperation = operations.find(({ id }) => id === "tokens.create") as Operation;
