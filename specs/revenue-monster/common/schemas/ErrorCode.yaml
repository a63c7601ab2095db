type: string
description: >-
  The cause of a failure. The list covers all of Revenue Monster's products, so many codes never come from these
  operations. Misspellings are Revenue Monster's own.
x-quirk: >-
  The page of error codes writes the token endpoint's codes like `InvalidClient` and all others like `INVALID_CLIENT`,
  and no example shows which form the token endpoint sends.
x-known-values:
  # The token endpoint
  AccessDenied: The user who would approve access is inactive, or refused.
  InActiveClient: The application is switched off in the merchant portal.
  InternalError: The OAuth server had a fault.
  InvalidClient: No application has this client id and secret.
  InvalidCode: The authorization code is wrong or spent.
  InvalidGrant: The grant does not hold, often because the redirect address differs.
  InvalidRequest: A parameter is missing, repeated or malformed.
  InvalidScope: A scope is unknown, or wider than the user's own.
  TemporaryUnAvailable: The OAuth server is overloaded or under maintenance.
  UnAuthorizedClient: This application may not use this grant.
  UnSupportedGrantType: The grant is none of the three that exist.
  UnSupportedResponseType: The response type is not `code`.

  # Credentials and signatures
  ACCESS_TOKEN_FAIL: A token could not be obtained.
  ACCESS_TOKEN_READ_FAIL: A stored token could not be read.
  AUTHORIZATION_HEADER_NOT_ALLOWED: This call takes no `Authorization` header.
  CLIENT_INVALID: The application is not recognised.
  CLIENT_NOT_AUTHORIZE_STORE: The store is outside the merchant's reach.
  CLIENT_NOT_FOUND: There is no such application.
  CLIENT_NOT_SET_PUBLIC_KEY: No public key has been uploaded for the application.
  CLIENT_NO_PERMISSION: The application lacks the right to make this call.
  CLIENT_PRODUCT_NOT_SETUP: The application has not been configured for this product.
  CLIENT_PRODUCT_SUBSCRIBED: The application has this product already.
  GRANT_TYPE_INVALID: The grant is not one that exists.
  INSUFFICIENT_PERMISSION_LEVEL: The caller's rights are too low.
  INVALID_CLIENT: The application is not recognised.
  INVALID_ENCRYPTION: The encryption is wrong.
  INVALID_PRIVATE_KEY: The private key is unusable.
  INVALID_PUBLIC_KEY: The public key is unusable.
  INVALID_REQUEST_SIGNATURE: The signature does not match the request, and `debug` shows what was expected.
  INVALID_SCOPE: The scope is not accepted.
  INVALID_SIGNATURE: A signature does not hold.
  INVALID_TIMESTAMP: The request's time is too far from the server's clock.
  NOT_AUTH: The caller could not be identified.
  NOT_PERMITTED: The caller may not do this.
  NO_ACCESS: The application is barred.
  PRIVATE_KEY_READ_FILE: A private key could not be loaded.
  SCOPE_NOT_FOUND: There is no such scope.
  SIGNATURE_INVALID: A signature does not hold.
  SSL_REQUIRED: The call must use HTTPS.
  TOKEN_EXPIRED: The access token has run out or is wrong.
  TOKEN_INVALID: The access token was not accepted.
  TOKEN_SUSPENDED: The access token has been blocked.
  UNAUTHORIZED: The call lacks valid credentials.

  # Any request
  API_ENDPOINT_NOT_FOUND: There is no such path.
  API_INACTIVE: This version of the API is retired in favour of v3.
  DOES_NOT_ALLOW_MULTIPLE_BATCH_PROCESSING: Only one batch can run at a time.
  EXCEEDED_LIMIT: Too many calls were made.
  FILE_NOT_FOUND: There is no such file.
  INTERNAL_ERROR: The server had a fault.
  INVALID_APP_ID: The app id is wrong.
  INVALID_CHARSET: The character set is not accepted.
  INVALID_FILE: The file is not accepted.
  INVALID_FORMAT: A value has the wrong form.
  INVALID_HTTP_METHOD: The HTTP method is wrong.
  INVALID_ID: An id is malformed.
  INVALID_IMAGE_DIMENSION: The picture has the wrong size.
  INVALID_PARAMETER: A parameter is wrong.
  INVALID_PARAMETER_ID: An id among the parameters is wrong.
  INVALID_REQUEST: The request is malformed.
  MAX_VALUE: A value has too many characters.
  METHOD_NOT_ALLOWED: The path does not take this method.
  NO_APP_ID: The app id was left out.
  NO_MERCHANT_ID: The merchant id was left out.
  NO_METHOD: The method was left out.
  ORIGIN_INVALID: The kind of origin is unknown.
  OVERLOAD: The server has too much work.
  PAGE_NOT_FOUND: There is no such page.
  PLATFORM_NOT_FOUND: There is no such platform.
  REPORT_NOT_FOUND: There is no such report.
  RESOURCE_GONE: The thing asked for has been removed.
  SMS_FAIL: The text message could not be sent.
  SPAM: The activity looks like abuse.
  SYSTEM_ERROR: The server ran out of time.
  TOO_MANY_REQUEST_PER_SECOND: Too many calls were made within a second.
  VALIDATION_ERROR: One or more fields break their rules.

  # Payments
  AUTH_CODE_EXPIRED: The payer's code is stale, so scan a new one.
  AUTH_CODE_INVALID: The payer's code no longer works, so scan a new one.
  AUTH_CODE_MIS_MATCH: What was scanned is not a valid payer's code.
  AUTH_CODE_USED: The payer's code has paid once already.
  BANK_ERROR: The bank had a fault.
  BUYER_ACCOUNT_ERROR: Something is wrong with the payer's account.
  BUYER_ACCOUNT_IN_ACTIVE: The payer's account is switched off.
  CUSTOMER_REACHED_TRANSACTION_LIMIT: The payer may make no more payments for now.
  DAILY_PAYMENT_EXCEEDED: The day's limit on payments is used up.
  EXPIRY_INVALID: The kind of expiry is unknown.
  EXPIRY_MIN: The expiry is too soon.
  INSUFFICIENT_CARD_BALANCE: The payer has too little money.
  MINIMUM_AMOUNT_REQUIRED: The amount is under 10 sen.
  NINE_GRID_MERCHANT_NOT_ALLOW_PAYMENT: A Nine Grid merchant cannot make payments.
  OPEN_FAIL: The payer's open id could not be obtained.
  ORDER_CANCELLED: The order or its payment was called off.
  ORDER_CLOSED: The order is closed.
  ORDER_ID_DUPLICATE: This order id has been used before.
  ORDER_NOT_EXIST: There is no such order.
  ORDER_NOT_PAID: No payment has been made for the order.
  ORDER_PAID: The order has been paid before.
  PASSWORD_REQUIRED: The payer has yet to type their password.
  PAYMENT_AMT_INVALID: The amount has the wrong form.
  PAYMENT_CURRENCY_INVALID: The currency is wrong.
  PAYMENT_DECIMAL_INVALID: The amount's decimals are wrong.
  PAYMENT_EXCEED_AMOUNT_LIMIT_PER_MONTH: The month's limit on transactions is used up.
  PAYMENT_EXCEED_AMOUNT_LIMIT_PER_TRANSACTION: The amount is more than one payment may be.
  PAYMENT_EXCEED_AMOUNT_PER_DAY: The amount would pass the day's total limit.
  PAYMENT_EXCEED_AMOUNT_PER_MONTH: The amount would pass the month's total limit.
  PAYMENT_EXCEED_NO_TRANSACTION_PER_DAY: The day's count of payments is used up.
  PAYMENT_PARAM_INVALID: A detail of the payment is wrong.
  PAYMENT_REDIRECT: The merchant id and the redirect address are missing.
  PAYMENT_SCAN_INVALID: The code was scanned with the wrong app.
  PAYMENT_TIMEOUT: The payment was not finished in time.
  PAYMENT_UNSUPPORTED_CURRENCY_TYPE: This currency is not taken.
  QR_INVALID: The QR code is not valid.
  QR_REDEEMED: The QR code has been used.
  QUICK_PAY_NOT_REGISTERED: The payer has not signed up for quick pay.
  RECONCILIATION_NOT_FOUND: There is no settlement record.
  TRANSACTIN_STATUS_NOT_SUCCESS: This needs a successful transaction.
  TRANSACTION_DUPLICATE: A transaction has this order id already.
  TRANSACTION_EXPIRED: The transaction's time ran out.
  TRANSACTION_NOT_FOUND: There is no such transaction.
  TRANSACTION_PAID: The transaction has been paid before.
  TRANSACTION_QR_CODE_NOT_FOUND: There is no such payment QR code.
  TRANSACTION_STATUS_FAILED: The transaction failed.
  TRANSACTION_STATUS_NOT_IN_PROCESS: This needs a transaction that is still under way.
  UNSUPPORTED_JSAPI_METHOD: This method cannot pay through JSAPI.
  UNSUPPORTED_JSAPI_REGION: This region cannot pay through JSAPI.

  # Refunds and reversals
  EXCEED_TIME_FOR_REVERSE_TRANSACTION: It is too late to reverse, so refund instead.
  FAILED_TO_REVERSE_ORDER: The reversal did not go through.
  INSUFFICIENT_MERCHANT_BALANCE: The merchant has too little money.
  INSUFFICIENT_REFUND_AMOUNT: Too little is left to refund.
  MAYBANK_FAIL_TO_CANCELLED: Maybank could not cancel the payment.
  NOT_ALLOW_REFUND: This payment cannot be refunded.
  PAYMENT_FULLY_REFUNDED: All of the payment has gone back already.
  PAYMENT_REFUNDING: An earlier refund has not finished.
  PAYMENT_REFUND_AMOUNT_EXCEED_PER_DAY: The day's refunds would be more than its sales.
  REFUND_AMT_NOT_SAME_AS_TOTAL_AMOUNT: The refund differs from the total.
  REFUND_AMT_NOT_SAME_AS_TRANSACTION: The refund differs from the transaction's amount.
  REFUND_PAYMENT_NOT_FOUND: There is no such payment to refund.
  REFUND_PIN_INVALID: The refund PIN is wrong.
  REFUND_USER_NOT_FOUND: The user who would allow the refund is unknown.
  UNSUPPORTED_METHOD_PAYMENT_REFUND: This method has no refunds.
  UNSUPPORTED_METHOD_REVERSE: This method has no reversals.

  # Payment methods that are not set up
  ALIPAY_CHINA_NOT_ACTIVE: The merchant does not have Alipay China switched on.
  ALIPAY_CLIENT_DUPLICATE: This Alipay client exists already.
  BOOST_MALAYSIA_NOT_ACTIVE: The merchant does not have Boost switched on.
  DOES_NOT_HAVE_ACTIVE_WALLET: The merchant has no wallet switched on.
  GRABPAY_MALAYSIA_MERCHANT_ID_NOT_SET: The merchant has no GrabPay id yet.
  GRABPAY_MALAYSIA_NOT_ACTIVE: The merchant does not have GrabPay switched on.
  INVALID_PAYMENT_SUBSCRIPTION_METHOD: The method to subscribe to is unknown.
  MAYBANK_KEY_EXPIRED: The key for Maybank has run out.
  MAYBANK_KEY_NOT_FOUND: There is no key for Maybank.
  MAYBANK_MALAYSIA_MERCHANT_ID_NOT_SET: The merchant has no Maybank id yet.
  MAYBANK_MALAYSIA_NOT_ACTIVE: The merchant does not have Maybank switched on.
  MERCHANT_MDR_NOT_SET: The merchant has no fee rate yet.
  PARTNER_MDR_NOT_SET: The partner has no fee rate yet.
  PAYMENT_LIMIT_NOT_SET: The merchant has no payment limit yet.
  PAYMENT_SUBSCRIPTION_METHOD_ACTIVE: The method is switched on already.
  PRESTO_MALAYSIA_NOT_ACTIVE: The merchant does not have Presto switched on.
  PRESTO_MDR_NOT_SET: The merchant has no fee rate for Presto yet.
  PRESTO_MERCHANT_ID_NOT_SET: The merchant has no Presto id yet.
  TNG_MALAYSIA_NOT_ACTIVE: The merchant does not have Touch 'n Go switched on.
  WECHATPAY_CHINA_MDR_NOT_SET: The merchant has no fee rate for WeChat Pay China yet.
  WECHATPAY_CHINA_MERCHANT_ID_NOT_SET: The merchant has no WeChat Pay China id yet.
  WECHATPAY_CHINA_NOT_ACTIVE: The merchant does not have WeChat Pay China switched on.
  WECHATPAY_CLIENT_DUPLICATE: This WeChat Pay client exists already.
  WECHATPAY_CLIENT_NOT_FOUND: There is no such WeChat Pay client.
  WECHATPAY_MALAYSIA_MDR_NOT_SET: The merchant has no fee rate for WeChat Pay Malaysia yet.
  WECHATPAY_MALAYSIA_MERCHANT_ID_NOT_SET: The merchant has no WeChat Pay Malaysia id yet.
  WECHATPAY_MALAYSIA_NOT_ACTIVE: The merchant does not have WeChat Pay Malaysia switched on.

  # Terminals
  APPLICATION_CONTEXT_ERR: The terminal's app is on a screen that cannot take the request.
  CANCELLATION_ERROR: There is no payment to cancel.
  CANCELLATION_UNSUPPORTED: A card payment cannot be cancelled.
  INVALID_TERMINAL_TOKEN: The terminal's token was not accepted.
  NOT_TERMNAL_TRANSACTION: Another terminal took this payment.
  NO_CARD_PAY: The terminal does not have cards switched on.
  NO_TRANSACTION_DETAIL: The terminal sent back no transaction.
  ORDER_CANCELLED_ACTIVITY_TIMEOUT: The payer did nothing for too long.
  PAYMENT_FAIL: The terminal does not know this kind of payment.
  PAYMENT_IN_PROCESS: The terminal is taking another payment.
  REFUND_FAILURE: The terminal could not make the refund.
  SETTLEMENT_FAILURE: The terminal could not settle its batch.
  TERMINAL_ALREADY_REGISTERED: The terminal has been registered before.
  TERMINAL_BUSY: The terminal is handling another request.
  TERMINAL_INACTIVE: The terminal is switched off in the account.
  TERMINAL_NOT_FOUND: There is no such terminal.
  TERMINAL_NO_PERMISSION: The terminal lacks the right to do this.
  TERMINAL_REFUND_TOKEN_INVALID: The terminal's token for refunds was not accepted.
  TERMINAL_RESTARTED: The terminal's app started over during the request.
  TERMINAL_SERIAL_ALREADY_EXIST: Another terminal has this serial number.
  TERMINAL_SERIAL_NOT_FOUND: No terminal has this serial number.
  UNSUPPORTED_REFUND: The terminal cannot make this kind of refund.

  # Merchants, partners and subscriptions
  AGREEMENT_ALREADY_SIGNED: The agreement has been signed before.
  AGREEMENT_NOT_FOUND: There is no such agreement.
  AGREMENT_NOT_SIGNED: The agreement has yet to be signed.
  ALREADY_MASTER_MERCHANT: The merchant is a master merchant already.
  BUSINESS_CATEGORY_NOT_FOUND: There is no such line of trade.
  COMPANY_TYPE_NOT_FOUND: There is no such legal form.
  INVALID_AGREEMENT_VERSION: The agreement's version is wrong.
  MASTER_MERCHANT_CANNOT_SAME_MERCHANT: A merchant cannot sit under itself.
  MASTER_MERCHANT_NOT_SUBSCRIBE: The master merchant lacks this product.
  MASTER_MERCHANT_SUBSCRIPTION_EXPIRED: The master merchant's subscription has run out.
  MASTER_MERCHANT_SUBSCRIPTION_NOT_ACTIVE: The master merchant's subscription is not in force.
  MERCHANT_GALLERY_NOT_FOUND: The merchant has no such gallery.
  MERCHANT_ID_INVALID: The merchant's id is malformed.
  MERCHANT_INACTIVE: The merchant's account is switched off.
  MERCHANT_KEY_INVALID: The merchant's key is malformed.
  MERCHANT_NOT_ACTIVE: The merchant's account is not in use.
  MERCHANT_NOT_FOUND: There is no such merchant.
  MERCHANT_NOT_HAVE_MASTER_MERCHANT: The merchant sits under no master merchant.
  MERCHANT_NOT_HAVE_PARTNER: No partner signed this merchant up.
  MERCHANT_NOT_SAME: This belongs to another merchant.
  MERCHANT_NOT_SETUP: The merchant's set-up is unfinished.
  MERCHANT_REQUESTED_JOIN: The merchant has asked to join a master merchant before.
  MERCHANT_REQUESTED_JOIN_NOT_FOUND: There is no such request to join.
  MERCHANT_SUSPENDED: The merchant has been blocked.
  MERCHANT_VERIFIED: The merchant has passed its checks already.
  NOT_ALLOW_DELETE_APPROVED_JOIN_REQUEST: An approved request to join cannot be removed.
  NOT_ALLOW_LINK_PRODUCTION: This cannot be linked in production.
  NOT_MASTER_MERCHANT: This needs a master merchant.
  NOT_MASTER_MERCHANT_ACCOUNT: This needs a master merchant's account.
  NOT_NINER_GRID_MERCHANT: This needs a Nine Grid merchant.
  NOT_PARTNER_ACCOUNT: This needs a partner's account.
  NOT_SUBSCRIBE: The merchant lacks this product.
  ONLY_OWNER_ALLOW_FOR_E_AGREEMENT: The agreement is for the owner's eyes alone.
  PARTNER_NOT_FOUND: There is no such partner.
  PARTNER_NOT_SAME: This belongs to another partner.
  PRODUCT_SUBSCRIPTION_ACTIVE: The subscription is in force already.
  SUBSCRIPTION_EXISTS: The merchant has this product already.
  SUBSCRIPTION_EXPIRED: The subscription has run out.
  SUBSCRIPTION_NOT_ACTIVE: No subscription to this product is in force.
  SUBSCRIPTION_NOT_FOUND: There is no such subscription.

  # Stores
  DEFAULT_STORE_DELETE_NOT_ALLOWED: The store that was made at sign-up has to stay.
  NOT_AUTHORIZE_USER_STORE: The user has no rights in this store.
  NOT_USER_STORE: The store is not one of the user's.
  STORE_ID_INVALID: The store's id is malformed.
  STORE_INVALID_FORMAT: The store's details have the wrong form.
  STORE_KEY_INVALID: The store's key is malformed.
  STORE_MAXIMUM: The merchant has its 10 stores already.
  STORE_NOT_FOUND: There is no such store.
  STORE_NOT_SET: No store has been chosen.

  # Users and their accounts
  ACCOUNT_FROZEN: The account is frozen until support releases it.
  ACCOUNT_INACTIVE: The account is switched off.
  ACCOUNT_NOT_FOUND: There is no such account.
  ACCOUNT_SUSPENDED: The account is blocked for a time.
  CANNOT_UPDATE_SAME_PHONE_NUMBER: The new phone number equals the old one.
  EMAIL_DUPLICATE: The email address is taken.
  EMAIL_NOT_FOUND: Nobody has this email address.
  INVALID_OTP_CODE: The one-time password is wrong.
  MAX_VALUE_ROLE: No more roles can be made.
  OLD_PW_INVALID: The present password is wrong.
  OWNER_NOT_ALLOWED_CREATE: An owner cannot be added.
  OWNER_NOT_ALLOWED_DELETE: The owner cannot be removed.
  OWNER_NOT_ALLOWED_UPDATE: The owner cannot be changed.
  PASSWORD_INVALID: The email address and password do not match.
  PASSWORD_NOT_STRENGTH: The password is too weak.
  PHONE_DUPLICATE: The phone number is taken.
  PIN_INVALID: The PIN is wrong.
  RESET_KEY_INVALID: The key for resetting a password is wrong.
  RESET_LINK_EXPIRED: The link for resetting a password has run out.
  ROLE_KEY_INVALID: The role's key is malformed.
  ROLE_NOT_FOUND: There is no such role.
  TAC_INVALID: The authorisation code sent by text is wrong.
  TAC_LIMIT: Too many authorisation codes were asked for.
  TAC_REQUIRED: This needs an authorisation code sent by text.
  TAC_SENT: An authorisation code has gone out already.
  USER_ALREADY_REGISTERED: The user has signed up before.
  USER_CANNOT_UPDATE_OWN_ACCOUNT: Users may not make this change to themselves.
  USER_CREATE_FAIL: The caller may not add users.
  USER_DELETE_FAIL: The caller may not remove users.
  USER_DEVICE_NOT_FOUND: The user has no such device.
  USER_DUPLICATE: This user exists already.
  USER_KEY_INVALID: The user's key is malformed.
  USER_NOT_ACTIVE: The user is switched off.
  USER_NOT_CREATE_ACCOUNT: The user may not open an account.
  USER_NOT_FOUND: There is no such user.
  USER_NO_PERMISSION: The user lacks the right to do this.
  USER_PIN_CODE_INVALID: The user's PIN is wrong.
  USER_PROFILE_NOT_FOUND: The user has no sign-in profile.
  USER_SUSPENDED: The user has been blocked.
  VERIFICATION_CODE_ALREADY_REQUESTED: A verification code has gone out already.
  VERIFICATION_CODE_INVALID: The verification code is wrong.
  VERIFICATION_CODE_REACH_DAILY_LIMIT: No more verification codes can go out today.
  VERIFICATION_TOKEN_INVALID: The verification token is wrong.
  VERIFICATION_TYPE_NOT_FOUND: There is no such kind of verification.
  V_EMAIL_NOT_FOUND: There is no verification email for the user.
  V_LINK_EXPIRED: The verification link has run out.

  # Loyalty and campaigns
  CAMPAIGN_NOT_FOUND: There is no such campaign.
  CHOP_STAMP_NOT_ACTIVE: The stamp card is not in use.
  CHOP_STAMP_NOT_FOUND: There is no such stamp card.
  CHOP_STAMP_QUANTITY_EXCEED: The number of stamp cards is used up.
  INSUFFICIENT_LOYALTY_BALANCE: The member has too little credit.
  INVALID_LOYALTY_CREDIT_CODE: The code for the member's credit is wrong.
  LOYALTY_BATCH_ALREADY_GENERATE_CSV: The batch has its CSV file already.
  LOYALTY_BATCH_ALREADY_ZIP: The batch has its archive already.
  LOYALTY_BIRTHDAY_FIELD_NOT_REQUIRED: The programme does not ask for a date of birth.
  LOYALTY_CREDIT_NOT_ENABLED: The programme does not have credit switched on.
  LOYALTY_EXPIRED: The points have run out.
  LOYALTY_GENERATE_ERROR: The points could not be made.
  LOYALTY_INSUFFICIENT: There are too few points.
  LOYALTY_MEMBER_REGISTRATION_TOO_MANY: One call can add at most 1,000 members.
  LOYALTY_NOT_CORRECT_FORMAT: The loyalty data has the wrong form.
  LOYALTY_NOT_FOUND: There is no such loyalty record.
  LOYALTY_NOT_SUBSCRIBED: The merchant lacks the loyalty product.
  LOYALTY_POINT_ALREADY_REDEEMED: The points have been claimed before.
  LOYALTY_POINT_IS_PROCESSING: The points are still being handled.
  LOYALTY_POINT_MISSING: A custom id has no points given for it.
  LOYALTY_QUANTITY_MAX: The member can hold no more points.
  LOYALTY_SPENDING_NOT_ALLOWED: Points for spending are not on offer.
  LOYALTY_SPENDING_NOT_FOUND: There is no such reward for spending.
  LOYALTY_SSE_ERROR: The stream of loyalty events had a fault.
  LOYALTY_STATUS_ERROR: The status could not be changed.
  MAX_VALUE_MEMBER_TIER: No more tiers can be made.
  MEMBER_NOT_FOUND: There is no such member.
  MEMBER_NOT_MERCHANT: The member belongs to another merchant.
  MEMBER_PARENT_INVALID: The member's parent record is wrong.
  MEMBER_REGISTERED: This person is a member already.
  MEMBER_TIER_MAX: The limit on tiers has been met.
  MEMBER_TIER_NOT_FOUND: There is no such tier.
  MERCHANT_CHOP_STAMP_EXPIRED: The stamp campaign is over.
  MERCHANT_CHOP_STAMP_NOT_FOUND: There is no such stamp campaign.
  MERCHANT_CHOP_STAMP_NOT_STARTED: The stamp campaign has yet to begin.
  MIN_PTS_DUPLICATE: Another tier starts at the same number of points.
  MONEY_PACKET_EXPIRED: The money packet has run out.
  MONEY_PACKET_NOT_FOUND: There is no such money packet.
  MONEY_PACKET_NOT_REDEEMED: The money packet has been claimed, though the code's name says otherwise.
  SPENDING_DUPLICATE: A rule for points on spending exists already.
  SPENDING_NOT_FOUND: There is no rule for points on spending.
  SUB_MERCHANT_DOES_NOT_ALLOWED_LOYALTY: A merchant under a master merchant cannot use loyalty.
  UNIQUE_CODE_DUPLICATE: The unique code is taken.
  UNIQUE_CODE_EMPTY: The unique code was left out.
  UNIQUE_CODE_INVALID: The unique code is wrong.

  # Vouchers
  MARKET_PLACE_VOUCHER_ALREADY_REQUESTED: The marketplace voucher has been asked for before.
  MARKET_PLACE_VOUCHER_EXCEED_QUANTITY: The marketplace has too few of this voucher.
  MARKET_PLACE_VOUCHER_NOT_FOUND: The marketplace has no such voucher.
  REDEMPTION_MERCHANT_INVALID: The redemption rule has the wrong merchant.
  REDEMPTION_RULE_KEY_FOUND: The redemption rule's key is malformed.
  REDEMPTION_RULE_LIMIT_REACHED: The member may have no more of this voucher.
  REDEMPTION_RULE_NOT_FOUND: There is no such redemption rule.
  REDEMTION_PARENT_INVALID: The key of the redemption rule's parent is wrong.
  VOUCHER_BATCH_EXPIRED: The batch has run out of time.
  VOUCHER_BATCH_KEY_INVALID: The batch's key is malformed.
  VOUCHER_BATCH_NOT_ENOUGH_QUANTITY: The batch has too few vouchers left.
  VOUCHER_BATCH_NOT_FOUND: There is no such batch.
  VOUCHER_COMBO_EXPIRED: The bundle of vouchers has run out of time.
  VOUCHER_COMBO_NOT_ENOUGH_QUANTITY: Too few bundles of vouchers are left.
  VOUCHER_COMBO_NOT_FOUND: There is no such bundle of vouchers.
  VOUCHER_INSUFFICIENT: The batch cannot supply enough vouchers.
  VOUCHER_NOT_ALLOW_VOID: This voucher cannot be voided.
  VOUCHER_NOT_FOUND: There is no such voucher.
  VOUCHER_NOT_MERCHANT: The voucher is another merchant's.
  VOUCHER_NOT_MINIMUM_AMOUNT: The spend is too small for the voucher.
  VOUCHER_NOT_REDEEMED: Nobody has redeemed the voucher yet.
  VOUCHER_OWNER_INVALID: The voucher is someone else's.
  VOUCHER_REDEEMED: The voucher has been redeemed before.
  VOUCHER_REDEEMED_INVALID: The voucher's redemption does not hold.
  VOUCHER_REDEEM_MAX: The voucher can be redeemed no more.
  VOUCHER_SOLD_OUT: None of these vouchers is left.

  # Messenger, WeChat and templates
  GENERIC_TEMPLATE_INVALID: The generic template is malformed.
  KEYWORD_DUPLICATE: The keyword is taken.
  KEYWORD_KEY_INVALID: The keyword's key is malformed.
  KEYWORD_NOT_FOUND: There is no such keyword.
  LIST_TEMPLATE_INVALID: The list template is malformed.
  MENU_INVALID: The menu is malformed.
  MESSAGE_TYPE_NOT_FUND: There is no such kind of message.
  MESSENGER_ACCOUNT_EXISTS: The Messenger account is connected already.
  MESSENGER_CODE_EXPIRED: The code from Messenger has run out.
  MESSENGER_INVALID_TOKEN: The token for Messenger was not accepted.
  MESSENGER_MEMBER_DUPLICATE: The Messenger user is a member already.
  MESSENGER_OWNER_ALLOW_CONNECT: Connecting Messenger is for its owner alone.
  MESSENGER_OWNER_INVALID: This is not the Messenger account's owner.
  MESSENGER_PAGE_DUPLICATE: The Messenger page is connected already.
  MESSENGER_PAGE_NOT_FOUND: There is no such Messenger page.
  TEMPLATE_BODY_INVALID: The template's body is malformed.
  TEMPLATE_KEYWORD_DUPLICATE: The template's keyword is taken or wrong.
  TEMPLATE_KEY_INVALID: The template's key is malformed.
  TEMPLATE_MESSAGE_DRAFT: The template's message is still a draft.
  TEMPLATE_MESSAGE_DUPLICATE: The template's message is taken or wrong.
  TEMPLATE_NOT_FOUND: There is no such template.
  WECHAT_ACCOUNT_DUPLICATE: The WeChat account is connected already.
  WECHAT_PAGE_DUPLICATE: The WeChat page is connected already.
  WECHAT_PAGE_INVALID: The WeChat page is not accepted.
  WECHAT_PAGE_NOT_FOUND: There is no such WeChat page.
  WECHAT_PHONE_INVALID: The phone number for WeChat is wrong.
  WECHAT_TEMPLATE_MESSAGE_FAILED: WeChat did not send the template's message.

  # Plugins
  ONLY_FREE_TIER_PLUGIN: This works for free plugins alone.
  PLUGIN_ALREADY_INSTALLED: The plugin has been installed before.
  PLUGIN_NOT_ALLOW_TO_UPDATE_PRICING: The plugin's price cannot be changed.
  PLUGIN_NOT_FOUND: There is no such plugin.
  PLUGIN_NOT_INSTALLED: The plugin has yet to be installed.
  PLUGIN_NOT_VERIFIED: The plugin has yet to pass review.
  PLUGIN_SHOULD_GREATE_THAN_PREVIOUS_VERSION: The plugin's version must be higher than its last.
  SHOULD_HAVE_INDEX_FILE: The upload lacks an `index.html`.
