# Each code of Revenue Monster's error page, and what a caller should do about it. No page gives an HTTP status for any.
# docs/writing-contracts.md explains the members.

# The token endpoint
- {
    code: AccessDenied,
    nextStep: correct,
    kind: credentials,
    meaning: "The user who would approve access is inactive, or refused.",
  }
- {
    code: InActiveClient,
    nextStep: correct,
    kind: credentials,
    meaning: The application is switched off in the merchant portal.,
  }
- { code: InternalError, operations: [tokens.create], nextStep: retry, meaning: The OAuth server had a fault. }
- { code: InternalError, nextStep: look-up, kind: in-doubt, meaning: The OAuth server had a fault. }
- { code: InvalidClient, nextStep: correct, kind: credentials, meaning: No application has this client id and secret. }
- { code: InvalidCode, nextStep: correct, meaning: The authorization code is wrong or spent. }
- {
    code: InvalidGrant,
    nextStep: correct,
    meaning: "The grant does not hold, often because the redirect address differs.",
  }
- { code: InvalidRequest, nextStep: correct, meaning: "A parameter is missing, repeated or malformed." }
- { code: InvalidScope, nextStep: correct, meaning: "A scope is unknown, or wider than the user's own." }
- {
    code: TemporaryUnAvailable,
    operations: [tokens.create],
    nextStep: retry,
    meaning: The OAuth server is overloaded or under maintenance.,
  }
- {
    code: TemporaryUnAvailable,
    nextStep: look-up,
    kind: in-doubt,
    meaning: The OAuth server is overloaded or under maintenance.,
  }
- { code: UnAuthorizedClient, nextStep: correct, kind: credentials, meaning: This application may not use this grant. }
- { code: UnSupportedGrantType, nextStep: correct, meaning: The grant is none of the three that exist. }
- { code: UnSupportedResponseType, nextStep: correct, meaning: The response type is not `code`. }

# Credentials and signatures
- { code: ACCESS_TOKEN_FAIL, nextStep: retry, meaning: A token could not be obtained. }
- { code: ACCESS_TOKEN_READ_FAIL, nextStep: retry, meaning: A stored token could not be read. }
- { code: AUTHORIZATION_HEADER_NOT_ALLOWED, nextStep: correct, meaning: This call takes no `Authorization` header. }
- { code: CLIENT_INVALID, nextStep: correct, kind: credentials, meaning: The application is not recognised. }
- { code: CLIENT_NOT_AUTHORIZE_STORE, nextStep: correct, meaning: The store is outside the merchant's reach. }
- { code: CLIENT_NOT_FOUND, nextStep: correct, kind: credentials, meaning: There is no such application. }
- {
    code: CLIENT_NOT_SET_PUBLIC_KEY,
    nextStep: correct,
    kind: credentials,
    meaning: No public key has been uploaded for the application.,
  }
- {
    code: CLIENT_NO_PERMISSION,
    nextStep: correct,
    kind: credentials,
    meaning: The application lacks the right to make this call.,
  }
- {
    code: CLIENT_PRODUCT_NOT_SETUP,
    nextStep: correct,
    meaning: The application has not been configured for this product.,
  }
- { code: CLIENT_PRODUCT_SUBSCRIBED, nextStep: look-up, meaning: The application has this product already. }
- { code: GRANT_TYPE_INVALID, nextStep: correct, meaning: The grant is not one that exists. }
- {
    code: INSUFFICIENT_PERMISSION_LEVEL,
    nextStep: correct,
    kind: credentials,
    meaning: The caller's rights are too low.,
  }
- { code: INVALID_CLIENT, nextStep: correct, kind: credentials, meaning: The application is not recognised. }
- { code: INVALID_ENCRYPTION, nextStep: correct, meaning: The encryption is wrong. }
- { code: INVALID_PRIVATE_KEY, nextStep: correct, kind: credentials, meaning: The private key is unusable. }
- { code: INVALID_PUBLIC_KEY, nextStep: correct, kind: credentials, meaning: The public key is unusable. }
- {
    code: INVALID_REQUEST_SIGNATURE,
    nextStep: correct,
    kind: credentials,
    meaning: "The signature does not match the request, and `debug` shows what was expected.",
  }
- { code: INVALID_SCOPE, nextStep: correct, meaning: The scope is not accepted. }
- { code: INVALID_SIGNATURE, nextStep: correct, kind: credentials, meaning: A signature does not hold. }
- {
    code: INVALID_TIMESTAMP,
    nextStep: correct,
    kind: credentials,
    meaning: The request's time is too far from the server's clock.,
  }
- { code: NOT_AUTH, nextStep: correct, kind: credentials, meaning: The caller could not be identified. }
- { code: NOT_PERMITTED, nextStep: correct, kind: credentials, meaning: The caller may not do this. }
- { code: NO_ACCESS, nextStep: correct, kind: credentials, meaning: The application is barred. }
- { code: PRIVATE_KEY_READ_FILE, nextStep: retry, meaning: A private key could not be loaded. }
- { code: SCOPE_NOT_FOUND, nextStep: correct, meaning: There is no such scope. }
- { code: SIGNATURE_INVALID, nextStep: correct, kind: credentials, meaning: A signature does not hold. }
- { code: SSL_REQUIRED, nextStep: correct, meaning: The call must use HTTPS. }
- { code: TOKEN_EXPIRED, nextStep: correct, kind: token, meaning: The access token has run out or is wrong. }
- { code: TOKEN_INVALID, nextStep: correct, kind: token, meaning: The access token was not accepted. }
- { code: TOKEN_SUSPENDED, nextStep: correct, kind: credentials, meaning: The access token has been blocked. }
- { code: UNAUTHORIZED, nextStep: correct, kind: credentials, meaning: The call lacks valid credentials. }

# Any request
- { code: API_ENDPOINT_NOT_FOUND, nextStep: correct, meaning: There is no such path. }
- { code: API_INACTIVE, nextStep: correct, meaning: This version of the API is retired in favour of v3. }
- { code: DOES_NOT_ALLOW_MULTIPLE_BATCH_PROCESSING, nextStep: retry, meaning: Only one batch can run at a time. }
- { code: EXCEEDED_LIMIT, nextStep: retry, kind: rate-limit, meaning: Too many calls were made. }
- { code: FILE_NOT_FOUND, nextStep: correct, meaning: There is no such file. }
- { code: INTERNAL_ERROR, nextStep: look-up, kind: in-doubt, meaning: The server had a fault. }
- { code: INVALID_APP_ID, nextStep: correct, meaning: The app id is wrong. }
- { code: INVALID_CHARSET, nextStep: correct, meaning: The character set is not accepted. }
- { code: INVALID_FILE, nextStep: correct, meaning: The file is not accepted. }
- { code: INVALID_FORMAT, nextStep: correct, meaning: A value has the wrong form. }
- { code: INVALID_HTTP_METHOD, nextStep: correct, meaning: The HTTP method is wrong. }
- { code: INVALID_ID, nextStep: correct, meaning: An id is malformed. }
- { code: INVALID_IMAGE_DIMENSION, nextStep: correct, meaning: The picture has the wrong size. }
- { code: INVALID_PARAMETER, nextStep: correct, meaning: A parameter is wrong. }
- { code: INVALID_PARAMETER_ID, nextStep: correct, meaning: An id among the parameters is wrong. }
- { code: INVALID_REQUEST, nextStep: correct, meaning: The request is malformed. }
- { code: MAX_VALUE, nextStep: correct, meaning: A value has too many characters. }
- { code: METHOD_NOT_ALLOWED, nextStep: correct, meaning: The path does not take this method. }
- { code: NO_APP_ID, nextStep: correct, meaning: The app id was left out. }
- { code: NO_MERCHANT_ID, nextStep: correct, meaning: The merchant id was left out. }
- { code: NO_METHOD, nextStep: correct, meaning: The method was left out. }
- { code: ORIGIN_INVALID, nextStep: correct, meaning: The kind of origin is unknown. }
- { code: OVERLOAD, nextStep: look-up, kind: in-doubt, meaning: The server has too much work. }
- { code: PAGE_NOT_FOUND, nextStep: correct, meaning: There is no such page. }
- { code: PLATFORM_NOT_FOUND, nextStep: correct, meaning: There is no such platform. }
- { code: REPORT_NOT_FOUND, nextStep: correct, meaning: There is no such report. }
- { code: RESOURCE_GONE, nextStep: correct, meaning: The thing asked for has been removed. }
- { code: SMS_FAIL, nextStep: look-up, kind: in-doubt, meaning: The text message could not be sent. }
- { code: SPAM, nextStep: correct, meaning: The activity looks like abuse. }
- { code: SYSTEM_ERROR, nextStep: look-up, kind: in-doubt, meaning: The server ran out of time. }
- {
    code: TOO_MANY_REQUEST_PER_SECOND,
    nextStep: retry,
    kind: rate-limit,
    meaning: Too many calls were made within a second.,
  }
- { code: VALIDATION_ERROR, nextStep: correct, meaning: One or more fields break their rules. }

# Payments
- { code: AUTH_CODE_EXPIRED, nextStep: correct, meaning: "The payer's code is stale, so scan a new one." }
- { code: AUTH_CODE_INVALID, nextStep: correct, meaning: "The payer's code no longer works, so scan a new one." }
- { code: AUTH_CODE_MIS_MATCH, nextStep: correct, meaning: What was scanned is not a valid payer's code. }
- { code: AUTH_CODE_USED, nextStep: look-up, meaning: The payer's code has paid once already. }
- { code: BANK_ERROR, nextStep: look-up, kind: in-doubt, meaning: The bank had a fault. }
- { code: BUYER_ACCOUNT_ERROR, nextStep: correct, meaning: Something is wrong with the payer's account. }
- { code: BUYER_ACCOUNT_IN_ACTIVE, nextStep: correct, meaning: The payer's account is switched off. }
- { code: CUSTOMER_REACHED_TRANSACTION_LIMIT, nextStep: correct, meaning: The payer may make no more payments for now. }
- { code: DAILY_PAYMENT_EXCEEDED, nextStep: correct, meaning: The day's limit on payments is used up. }
- { code: EXPIRY_INVALID, nextStep: correct, meaning: The kind of expiry is unknown. }
- { code: EXPIRY_MIN, nextStep: correct, meaning: The expiry is too soon. }
- { code: INSUFFICIENT_CARD_BALANCE, nextStep: correct, meaning: The payer has too little money. }
- { code: MINIMUM_AMOUNT_REQUIRED, nextStep: correct, meaning: The amount is under 10 sen. }
- { code: NINE_GRID_MERCHANT_NOT_ALLOW_PAYMENT, nextStep: correct, meaning: A Nine Grid merchant cannot make payments. }
- { code: OPEN_FAIL, nextStep: retry, meaning: The payer's open id could not be obtained. }
- { code: ORDER_CANCELLED, nextStep: correct, meaning: The order or its payment was called off. }
- { code: ORDER_CLOSED, nextStep: look-up, meaning: The order is closed. }
- { code: ORDER_ID_DUPLICATE, nextStep: look-up, meaning: This order id has been used before. }
- { code: ORDER_NOT_EXIST, nextStep: correct, meaning: There is no such order. }
- { code: ORDER_NOT_PAID, nextStep: correct, meaning: No payment has been made for the order. }
- { code: ORDER_PAID, nextStep: look-up, meaning: The order has been paid before. }
- { code: PASSWORD_REQUIRED, nextStep: look-up, kind: in-doubt, meaning: The payer has yet to type their password. }
- { code: PAYMENT_AMT_INVALID, nextStep: correct, meaning: The amount has the wrong form. }
- { code: PAYMENT_CURRENCY_INVALID, nextStep: correct, meaning: The currency is wrong. }
- { code: PAYMENT_DECIMAL_INVALID, nextStep: correct, meaning: The amount's decimals are wrong. }
- {
    code: PAYMENT_EXCEED_AMOUNT_LIMIT_PER_MONTH,
    nextStep: correct,
    meaning: The month's limit on transactions is used up.,
  }
- {
    code: PAYMENT_EXCEED_AMOUNT_LIMIT_PER_TRANSACTION,
    nextStep: correct,
    meaning: The amount is more than one payment may be.,
  }
- { code: PAYMENT_EXCEED_AMOUNT_PER_DAY, nextStep: correct, meaning: The amount would pass the day's total limit. }
- { code: PAYMENT_EXCEED_AMOUNT_PER_MONTH, nextStep: correct, meaning: The amount would pass the month's total limit. }
- { code: PAYMENT_EXCEED_NO_TRANSACTION_PER_DAY, nextStep: correct, meaning: The day's count of payments is used up. }
- { code: PAYMENT_PARAM_INVALID, nextStep: correct, meaning: A detail of the payment is wrong. }
- { code: PAYMENT_REDIRECT, nextStep: correct, meaning: The merchant id and the redirect address are missing. }
- { code: PAYMENT_SCAN_INVALID, nextStep: correct, meaning: The code was scanned with the wrong app. }
- { code: PAYMENT_TIMEOUT, nextStep: look-up, kind: in-doubt, meaning: The payment was not finished in time. }
- { code: PAYMENT_UNSUPPORTED_CURRENCY_TYPE, nextStep: correct, meaning: This currency is not taken. }
- { code: QR_INVALID, nextStep: correct, meaning: The QR code is not valid. }
- { code: QR_REDEEMED, nextStep: look-up, meaning: The QR code has been used. }
- { code: QUICK_PAY_NOT_REGISTERED, nextStep: correct, meaning: The payer has not signed up for quick pay. }
- { code: RECONCILIATION_NOT_FOUND, nextStep: correct, meaning: There is no settlement record. }
- { code: TRANSACTIN_STATUS_NOT_SUCCESS, nextStep: correct, meaning: This needs a successful transaction. }
- { code: TRANSACTION_DUPLICATE, nextStep: look-up, meaning: A transaction has this order id already. }
- { code: TRANSACTION_EXPIRED, nextStep: correct, meaning: The transaction's time ran out. }
- { code: TRANSACTION_NOT_FOUND, nextStep: correct, meaning: There is no such transaction. }
- { code: TRANSACTION_PAID, nextStep: look-up, meaning: The transaction has been paid before. }
- { code: TRANSACTION_QR_CODE_NOT_FOUND, nextStep: correct, meaning: There is no such payment QR code. }
- { code: TRANSACTION_STATUS_FAILED, nextStep: correct, meaning: The transaction failed. }
- {
    code: TRANSACTION_STATUS_NOT_IN_PROCESS,
    nextStep: look-up,
    meaning: This needs a transaction that is still under way.,
  }
- { code: UNSUPPORTED_JSAPI_METHOD, nextStep: correct, meaning: This method cannot pay through JSAPI. }
- { code: UNSUPPORTED_JSAPI_REGION, nextStep: correct, meaning: This region cannot pay through JSAPI. }

# Refunds and reversals
- {
    code: EXCEED_TIME_FOR_REVERSE_TRANSACTION,
    nextStep: correct,
    meaning: "It is too late to reverse, so refund instead.",
  }
- { code: FAILED_TO_REVERSE_ORDER, nextStep: look-up, kind: in-doubt, meaning: The reversal did not go through. }
- { code: INSUFFICIENT_MERCHANT_BALANCE, nextStep: correct, meaning: The merchant has too little money. }
- { code: INSUFFICIENT_REFUND_AMOUNT, nextStep: correct, meaning: Too little is left to refund. }
- { code: MAYBANK_FAIL_TO_CANCELLED, nextStep: look-up, kind: in-doubt, meaning: Maybank could not cancel the payment. }
- { code: NOT_ALLOW_REFUND, nextStep: correct, meaning: This payment cannot be refunded. }
- { code: PAYMENT_FULLY_REFUNDED, nextStep: look-up, meaning: All of the payment has gone back already. }
- { code: PAYMENT_REFUNDING, nextStep: look-up, kind: in-doubt, meaning: An earlier refund has not finished. }
- {
    code: PAYMENT_REFUND_AMOUNT_EXCEED_PER_DAY,
    nextStep: correct,
    meaning: The day's refunds would be more than its sales.,
  }
- { code: REFUND_AMT_NOT_SAME_AS_TOTAL_AMOUNT, nextStep: correct, meaning: The refund differs from the total. }
- {
    code: REFUND_AMT_NOT_SAME_AS_TRANSACTION,
    nextStep: correct,
    meaning: The refund differs from the transaction's amount.,
  }
- { code: REFUND_PAYMENT_NOT_FOUND, nextStep: correct, meaning: There is no such payment to refund. }
- { code: REFUND_PIN_INVALID, nextStep: correct, meaning: The refund PIN is wrong. }
- { code: REFUND_USER_NOT_FOUND, nextStep: correct, meaning: The user who would allow the refund is unknown. }
- { code: UNSUPPORTED_METHOD_PAYMENT_REFUND, nextStep: correct, meaning: This method has no refunds. }
- { code: UNSUPPORTED_METHOD_REVERSE, nextStep: correct, meaning: This method has no reversals. }

# Payment methods that are not set up
- { code: ALIPAY_CHINA_NOT_ACTIVE, nextStep: correct, meaning: The merchant does not have Alipay China switched on. }
- { code: ALIPAY_CLIENT_DUPLICATE, nextStep: look-up, meaning: This Alipay client exists already. }
- { code: BOOST_MALAYSIA_NOT_ACTIVE, nextStep: correct, meaning: The merchant does not have Boost switched on. }
- { code: DOES_NOT_HAVE_ACTIVE_WALLET, nextStep: correct, meaning: The merchant has no wallet switched on. }
- { code: GRABPAY_MALAYSIA_MERCHANT_ID_NOT_SET, nextStep: correct, meaning: The merchant has no GrabPay id yet. }
- { code: GRABPAY_MALAYSIA_NOT_ACTIVE, nextStep: correct, meaning: The merchant does not have GrabPay switched on. }
- { code: INVALID_PAYMENT_SUBSCRIPTION_METHOD, nextStep: correct, meaning: The method to subscribe to is unknown. }
- { code: MAYBANK_KEY_EXPIRED, nextStep: correct, meaning: The key for Maybank has run out. }
- { code: MAYBANK_KEY_NOT_FOUND, nextStep: correct, meaning: There is no key for Maybank. }
- { code: MAYBANK_MALAYSIA_MERCHANT_ID_NOT_SET, nextStep: correct, meaning: The merchant has no Maybank id yet. }
- { code: MAYBANK_MALAYSIA_NOT_ACTIVE, nextStep: correct, meaning: The merchant does not have Maybank switched on. }
- { code: MERCHANT_MDR_NOT_SET, nextStep: correct, meaning: The merchant has no fee rate yet. }
- { code: PARTNER_MDR_NOT_SET, nextStep: correct, meaning: The partner has no fee rate yet. }
- { code: PAYMENT_LIMIT_NOT_SET, nextStep: correct, meaning: The merchant has no payment limit yet. }
- { code: PAYMENT_SUBSCRIPTION_METHOD_ACTIVE, nextStep: look-up, meaning: The method is switched on already. }
- { code: PRESTO_MALAYSIA_NOT_ACTIVE, nextStep: correct, meaning: The merchant does not have Presto switched on. }
- { code: PRESTO_MDR_NOT_SET, nextStep: correct, meaning: The merchant has no fee rate for Presto yet. }
- { code: PRESTO_MERCHANT_ID_NOT_SET, nextStep: correct, meaning: The merchant has no Presto id yet. }
- { code: TNG_MALAYSIA_NOT_ACTIVE, nextStep: correct, meaning: The merchant does not have Touch 'n Go switched on. }
- {
    code: WECHATPAY_CHINA_MDR_NOT_SET,
    nextStep: correct,
    meaning: The merchant has no fee rate for WeChat Pay China yet.,
  }
- {
    code: WECHATPAY_CHINA_MERCHANT_ID_NOT_SET,
    nextStep: correct,
    meaning: The merchant has no WeChat Pay China id yet.,
  }
- {
    code: WECHATPAY_CHINA_NOT_ACTIVE,
    nextStep: correct,
    meaning: The merchant does not have WeChat Pay China switched on.,
  }
- { code: WECHATPAY_CLIENT_DUPLICATE, nextStep: look-up, meaning: This WeChat Pay client exists already. }
- { code: WECHATPAY_CLIENT_NOT_FOUND, nextStep: correct, meaning: There is no such WeChat Pay client. }
- {
    code: WECHATPAY_MALAYSIA_MDR_NOT_SET,
    nextStep: correct,
    meaning: The merchant has no fee rate for WeChat Pay Malaysia yet.,
  }
- {
    code: WECHATPAY_MALAYSIA_MERCHANT_ID_NOT_SET,
    nextStep: correct,
    meaning: The merchant has no WeChat Pay Malaysia id yet.,
  }
- {
    code: WECHATPAY_MALAYSIA_NOT_ACTIVE,
    nextStep: correct,
    meaning: The merchant does not have WeChat Pay Malaysia switched on.,
  }

# Terminals
- {
    code: APPLICATION_CONTEXT_ERR,
    nextStep: retry,
    meaning: The terminal's app is on a screen that cannot take the request.,
  }
- { code: CANCELLATION_ERROR, nextStep: look-up, meaning: There is no payment to cancel. }
- { code: CANCELLATION_UNSUPPORTED, nextStep: correct, meaning: A card payment cannot be cancelled. }
- { code: INVALID_TERMINAL_TOKEN, nextStep: correct, meaning: The terminal's token was not accepted. }
- { code: NOT_TERMNAL_TRANSACTION, nextStep: correct, meaning: Another terminal took this payment. }
- { code: NO_CARD_PAY, nextStep: correct, meaning: The terminal does not have cards switched on. }
- { code: NO_TRANSACTION_DETAIL, nextStep: look-up, kind: in-doubt, meaning: The terminal sent back no transaction. }
- { code: ORDER_CANCELLED_ACTIVITY_TIMEOUT, nextStep: correct, meaning: The payer did nothing for too long. }
- { code: PAYMENT_FAIL, nextStep: correct, meaning: The terminal does not know this kind of payment. }
- { code: PAYMENT_IN_PROCESS, nextStep: look-up, kind: in-doubt, meaning: The terminal is taking another payment. }
- { code: REFUND_FAILURE, nextStep: look-up, kind: in-doubt, meaning: The terminal could not make the refund. }
- { code: SETTLEMENT_FAILURE, nextStep: look-up, kind: in-doubt, meaning: The terminal could not settle its batch. }
- { code: TERMINAL_ALREADY_REGISTERED, nextStep: look-up, meaning: The terminal has been registered before. }
- { code: TERMINAL_BUSY, nextStep: retry, meaning: The terminal is handling another request. }
- { code: TERMINAL_INACTIVE, nextStep: correct, meaning: The terminal is switched off in the account. }
- { code: TERMINAL_NOT_FOUND, nextStep: correct, meaning: There is no such terminal. }
- { code: TERMINAL_NO_PERMISSION, nextStep: correct, meaning: The terminal lacks the right to do this. }
- {
    code: TERMINAL_REFUND_TOKEN_INVALID,
    nextStep: correct,
    meaning: The terminal's token for refunds was not accepted.,
  }
- {
    code: TERMINAL_RESTARTED,
    nextStep: look-up,
    kind: in-doubt,
    meaning: The terminal's app started over during the request.,
  }
- { code: TERMINAL_SERIAL_ALREADY_EXIST, nextStep: look-up, meaning: Another terminal has this serial number. }
- { code: TERMINAL_SERIAL_NOT_FOUND, nextStep: correct, meaning: No terminal has this serial number. }
- { code: UNSUPPORTED_REFUND, nextStep: correct, meaning: The terminal cannot make this kind of refund. }

# Merchants, partners and subscriptions
- { code: AGREEMENT_ALREADY_SIGNED, nextStep: look-up, meaning: The agreement has been signed before. }
- { code: AGREEMENT_NOT_FOUND, nextStep: correct, meaning: There is no such agreement. }
- { code: AGREMENT_NOT_SIGNED, nextStep: correct, meaning: The agreement has yet to be signed. }
- { code: ALREADY_MASTER_MERCHANT, nextStep: look-up, meaning: The merchant is a master merchant already. }
- { code: BUSINESS_CATEGORY_NOT_FOUND, nextStep: correct, meaning: There is no such line of trade. }
- { code: COMPANY_TYPE_NOT_FOUND, nextStep: correct, meaning: There is no such legal form. }
- { code: INVALID_AGREEMENT_VERSION, nextStep: correct, meaning: The agreement's version is wrong. }
- { code: MASTER_MERCHANT_CANNOT_SAME_MERCHANT, nextStep: correct, meaning: A merchant cannot sit under itself. }
- { code: MASTER_MERCHANT_NOT_SUBSCRIBE, nextStep: correct, meaning: The master merchant lacks this product. }
- {
    code: MASTER_MERCHANT_SUBSCRIPTION_EXPIRED,
    nextStep: correct,
    meaning: The master merchant's subscription has run out.,
  }
- {
    code: MASTER_MERCHANT_SUBSCRIPTION_NOT_ACTIVE,
    nextStep: correct,
    meaning: The master merchant's subscription is not in force.,
  }
- { code: MERCHANT_GALLERY_NOT_FOUND, nextStep: correct, meaning: The merchant has no such gallery. }
- { code: MERCHANT_ID_INVALID, nextStep: correct, meaning: The merchant's id is malformed. }
- { code: MERCHANT_INACTIVE, nextStep: correct, meaning: The merchant's account is switched off. }
- { code: MERCHANT_KEY_INVALID, nextStep: correct, meaning: The merchant's key is malformed. }
- { code: MERCHANT_NOT_ACTIVE, nextStep: correct, meaning: The merchant's account is not in use. }
- { code: MERCHANT_NOT_FOUND, nextStep: correct, meaning: There is no such merchant. }
- { code: MERCHANT_NOT_HAVE_MASTER_MERCHANT, nextStep: correct, meaning: The merchant sits under no master merchant. }
- { code: MERCHANT_NOT_HAVE_PARTNER, nextStep: correct, meaning: No partner signed this merchant up. }
- { code: MERCHANT_NOT_SAME, nextStep: correct, meaning: This belongs to another merchant. }
- { code: MERCHANT_NOT_SETUP, nextStep: correct, meaning: The merchant's set-up is unfinished. }
- {
    code: MERCHANT_REQUESTED_JOIN,
    nextStep: look-up,
    meaning: The merchant has asked to join a master merchant before.,
  }
- { code: MERCHANT_REQUESTED_JOIN_NOT_FOUND, nextStep: correct, meaning: There is no such request to join. }
- { code: MERCHANT_SUSPENDED, nextStep: correct, meaning: The merchant has been blocked. }
- { code: MERCHANT_VERIFIED, nextStep: look-up, meaning: The merchant has passed its checks already. }
- {
    code: NOT_ALLOW_DELETE_APPROVED_JOIN_REQUEST,
    nextStep: correct,
    meaning: An approved request to join cannot be removed.,
  }
- { code: NOT_ALLOW_LINK_PRODUCTION, nextStep: correct, meaning: This cannot be linked in production. }
- { code: NOT_MASTER_MERCHANT, nextStep: correct, meaning: This needs a master merchant. }
- { code: NOT_MASTER_MERCHANT_ACCOUNT, nextStep: correct, meaning: This needs a master merchant's account. }
- { code: NOT_NINER_GRID_MERCHANT, nextStep: correct, meaning: This needs a Nine Grid merchant. }
- { code: NOT_PARTNER_ACCOUNT, nextStep: correct, meaning: This needs a partner's account. }
- { code: NOT_SUBSCRIBE, nextStep: correct, meaning: The merchant lacks this product. }
- { code: ONLY_OWNER_ALLOW_FOR_E_AGREEMENT, nextStep: correct, meaning: The agreement is for the owner's eyes alone. }
- { code: PARTNER_NOT_FOUND, nextStep: correct, meaning: There is no such partner. }
- { code: PARTNER_NOT_SAME, nextStep: correct, meaning: This belongs to another partner. }
- { code: PRODUCT_SUBSCRIPTION_ACTIVE, nextStep: look-up, meaning: The subscription is in force already. }
- { code: SUBSCRIPTION_EXISTS, nextStep: look-up, meaning: The merchant has this product already. }
- { code: SUBSCRIPTION_EXPIRED, nextStep: correct, meaning: The subscription has run out. }
- { code: SUBSCRIPTION_NOT_ACTIVE, nextStep: correct, meaning: No subscription to this product is in force. }
- { code: SUBSCRIPTION_NOT_FOUND, nextStep: correct, meaning: There is no such subscription. }

# Stores
- {
    code: DEFAULT_STORE_DELETE_NOT_ALLOWED,
    nextStep: correct,
    meaning: The store that was made at sign-up has to stay.,
  }
- { code: NOT_AUTHORIZE_USER_STORE, nextStep: correct, meaning: The user has no rights in this store. }
- { code: NOT_USER_STORE, nextStep: correct, meaning: The store is not one of the user's. }
- { code: STORE_ID_INVALID, nextStep: correct, meaning: The store's id is malformed. }
- { code: STORE_INVALID_FORMAT, nextStep: correct, meaning: The store's details have the wrong form. }
- { code: STORE_KEY_INVALID, nextStep: correct, meaning: The store's key is malformed. }
- { code: STORE_MAXIMUM, nextStep: correct, meaning: The merchant has its 10 stores already. }
- { code: STORE_NOT_FOUND, nextStep: correct, meaning: There is no such store. }
- { code: STORE_NOT_SET, nextStep: correct, meaning: No store has been chosen. }

# Users and their accounts
- { code: ACCOUNT_FROZEN, nextStep: correct, meaning: The account is frozen until support releases it. }
- { code: ACCOUNT_INACTIVE, nextStep: correct, meaning: The account is switched off. }
- { code: ACCOUNT_NOT_FOUND, nextStep: correct, meaning: There is no such account. }
- { code: ACCOUNT_SUSPENDED, nextStep: correct, meaning: The account is blocked for a time. }
- { code: CANNOT_UPDATE_SAME_PHONE_NUMBER, nextStep: correct, meaning: The new phone number equals the old one. }
- { code: EMAIL_DUPLICATE, nextStep: look-up, meaning: The email address is taken. }
- { code: EMAIL_NOT_FOUND, nextStep: correct, meaning: Nobody has this email address. }
- { code: INVALID_OTP_CODE, nextStep: correct, meaning: The one-time password is wrong. }
- { code: MAX_VALUE_ROLE, nextStep: correct, meaning: No more roles can be made. }
- { code: OLD_PW_INVALID, nextStep: correct, meaning: The present password is wrong. }
- { code: OWNER_NOT_ALLOWED_CREATE, nextStep: correct, meaning: An owner cannot be added. }
- { code: OWNER_NOT_ALLOWED_DELETE, nextStep: correct, meaning: The owner cannot be removed. }
- { code: OWNER_NOT_ALLOWED_UPDATE, nextStep: correct, meaning: The owner cannot be changed. }
- { code: PASSWORD_INVALID, nextStep: correct, meaning: The email address and password do not match. }
- { code: PASSWORD_NOT_STRENGTH, nextStep: correct, meaning: The password is too weak. }
- { code: PHONE_DUPLICATE, nextStep: look-up, meaning: The phone number is taken. }
- { code: PIN_INVALID, nextStep: correct, meaning: The PIN is wrong. }
- { code: RESET_KEY_INVALID, nextStep: correct, meaning: The key for resetting a password is wrong. }
- { code: RESET_LINK_EXPIRED, nextStep: correct, meaning: The link for resetting a password has run out. }
- { code: ROLE_KEY_INVALID, nextStep: correct, meaning: The role's key is malformed. }
- { code: ROLE_NOT_FOUND, nextStep: correct, meaning: There is no such role. }
- { code: TAC_INVALID, nextStep: correct, meaning: The authorisation code sent by text is wrong. }
- { code: TAC_LIMIT, nextStep: correct, meaning: Too many authorisation codes were asked for. }
- { code: TAC_REQUIRED, nextStep: correct, meaning: This needs an authorisation code sent by text. }
- { code: TAC_SENT, nextStep: look-up, meaning: An authorisation code has gone out already. }
- { code: USER_ALREADY_REGISTERED, nextStep: look-up, meaning: The user has signed up before. }
- { code: USER_CANNOT_UPDATE_OWN_ACCOUNT, nextStep: correct, meaning: Users may not make this change to themselves. }
- { code: USER_CREATE_FAIL, nextStep: correct, meaning: The caller may not add users. }
- { code: USER_DELETE_FAIL, nextStep: correct, meaning: The caller may not remove users. }
- { code: USER_DEVICE_NOT_FOUND, nextStep: correct, meaning: The user has no such device. }
- { code: USER_DUPLICATE, nextStep: look-up, meaning: This user exists already. }
- { code: USER_KEY_INVALID, nextStep: correct, meaning: The user's key is malformed. }
- { code: USER_NOT_ACTIVE, nextStep: correct, meaning: The user is switched off. }
- { code: USER_NOT_CREATE_ACCOUNT, nextStep: correct, meaning: The user may not open an account. }
- { code: USER_NOT_FOUND, nextStep: correct, meaning: There is no such user. }
- { code: USER_NO_PERMISSION, nextStep: correct, meaning: The user lacks the right to do this. }
- { code: USER_PIN_CODE_INVALID, nextStep: correct, meaning: The user's PIN is wrong. }
- { code: USER_PROFILE_NOT_FOUND, nextStep: correct, meaning: The user has no sign-in profile. }
- { code: USER_SUSPENDED, nextStep: correct, meaning: The user has been blocked. }
- { code: VERIFICATION_CODE_ALREADY_REQUESTED, nextStep: look-up, meaning: A verification code has gone out already. }
- { code: VERIFICATION_CODE_INVALID, nextStep: correct, meaning: The verification code is wrong. }
- {
    code: VERIFICATION_CODE_REACH_DAILY_LIMIT,
    nextStep: correct,
    meaning: No more verification codes can go out today.,
  }
- { code: VERIFICATION_TOKEN_INVALID, nextStep: correct, meaning: The verification token is wrong. }
- { code: VERIFICATION_TYPE_NOT_FOUND, nextStep: correct, meaning: There is no such kind of verification. }
- { code: V_EMAIL_NOT_FOUND, nextStep: correct, meaning: There is no verification email for the user. }
- { code: V_LINK_EXPIRED, nextStep: correct, meaning: The verification link has run out. }

# Loyalty and campaigns
- { code: CAMPAIGN_NOT_FOUND, nextStep: correct, meaning: There is no such campaign. }
- { code: CHOP_STAMP_NOT_ACTIVE, nextStep: correct, meaning: The stamp card is not in use. }
- { code: CHOP_STAMP_NOT_FOUND, nextStep: correct, meaning: There is no such stamp card. }
- { code: CHOP_STAMP_QUANTITY_EXCEED, nextStep: correct, meaning: The number of stamp cards is used up. }
- { code: INSUFFICIENT_LOYALTY_BALANCE, nextStep: correct, meaning: The member has too little credit. }
- { code: INVALID_LOYALTY_CREDIT_CODE, nextStep: correct, meaning: The code for the member's credit is wrong. }
- { code: LOYALTY_BATCH_ALREADY_GENERATE_CSV, nextStep: look-up, meaning: The batch has its CSV file already. }
- { code: LOYALTY_BATCH_ALREADY_ZIP, nextStep: look-up, meaning: The batch has its archive already. }
- {
    code: LOYALTY_BIRTHDAY_FIELD_NOT_REQUIRED,
    nextStep: correct,
    meaning: The programme does not ask for a date of birth.,
  }
- { code: LOYALTY_CREDIT_NOT_ENABLED, nextStep: correct, meaning: The programme does not have credit switched on. }
- { code: LOYALTY_EXPIRED, nextStep: correct, meaning: The points have run out. }
- { code: LOYALTY_GENERATE_ERROR, nextStep: look-up, kind: in-doubt, meaning: The points could not be made. }
- { code: LOYALTY_INSUFFICIENT, nextStep: correct, meaning: There are too few points. }
- { code: LOYALTY_MEMBER_REGISTRATION_TOO_MANY, nextStep: correct, meaning: "One call can add at most 1,000 members." }
- { code: LOYALTY_NOT_CORRECT_FORMAT, nextStep: correct, meaning: The loyalty data has the wrong form. }
- { code: LOYALTY_NOT_FOUND, nextStep: correct, meaning: There is no such loyalty record. }
- { code: LOYALTY_NOT_SUBSCRIBED, nextStep: correct, meaning: The merchant lacks the loyalty product. }
- { code: LOYALTY_POINT_ALREADY_REDEEMED, nextStep: look-up, meaning: The points have been claimed before. }
- { code: LOYALTY_POINT_IS_PROCESSING, nextStep: look-up, kind: in-doubt, meaning: The points are still being handled. }
- { code: LOYALTY_POINT_MISSING, nextStep: correct, meaning: A custom id has no points given for it. }
- { code: LOYALTY_QUANTITY_MAX, nextStep: correct, meaning: The member can hold no more points. }
- { code: LOYALTY_SPENDING_NOT_ALLOWED, nextStep: correct, meaning: Points for spending are not on offer. }
- { code: LOYALTY_SPENDING_NOT_FOUND, nextStep: correct, meaning: There is no such reward for spending. }
- { code: LOYALTY_SSE_ERROR, nextStep: look-up, kind: in-doubt, meaning: The stream of loyalty events had a fault. }
- { code: LOYALTY_STATUS_ERROR, nextStep: look-up, kind: in-doubt, meaning: The status could not be changed. }
- { code: MAX_VALUE_MEMBER_TIER, nextStep: correct, meaning: No more tiers can be made. }
- { code: MEMBER_NOT_FOUND, nextStep: correct, meaning: There is no such member. }
- { code: MEMBER_NOT_MERCHANT, nextStep: correct, meaning: The member belongs to another merchant. }
- { code: MEMBER_PARENT_INVALID, nextStep: correct, meaning: The member's parent record is wrong. }
- { code: MEMBER_REGISTERED, nextStep: look-up, meaning: This person is a member already. }
- { code: MEMBER_TIER_MAX, nextStep: correct, meaning: The limit on tiers has been met. }
- { code: MEMBER_TIER_NOT_FOUND, nextStep: correct, meaning: There is no such tier. }
- { code: MERCHANT_CHOP_STAMP_EXPIRED, nextStep: correct, meaning: The stamp campaign is over. }
- { code: MERCHANT_CHOP_STAMP_NOT_FOUND, nextStep: correct, meaning: There is no such stamp campaign. }
- { code: MERCHANT_CHOP_STAMP_NOT_STARTED, nextStep: correct, meaning: The stamp campaign has yet to begin. }
- { code: MIN_PTS_DUPLICATE, nextStep: correct, meaning: Another tier starts at the same number of points. }
- { code: MONEY_PACKET_EXPIRED, nextStep: correct, meaning: The money packet has run out. }
- { code: MONEY_PACKET_NOT_FOUND, nextStep: correct, meaning: There is no such money packet. }
- {
    code: MONEY_PACKET_NOT_REDEEMED,
    nextStep: look-up,
    meaning: "The money packet has been claimed, though the code's name says otherwise.",
  }
- { code: SPENDING_DUPLICATE, nextStep: look-up, meaning: A rule for points on spending exists already. }
- { code: SPENDING_NOT_FOUND, nextStep: correct, meaning: There is no rule for points on spending. }
- {
    code: SUB_MERCHANT_DOES_NOT_ALLOWED_LOYALTY,
    nextStep: correct,
    meaning: A merchant under a master merchant cannot use loyalty.,
  }
- { code: UNIQUE_CODE_DUPLICATE, nextStep: look-up, meaning: The unique code is taken. }
- { code: UNIQUE_CODE_EMPTY, nextStep: correct, meaning: The unique code was left out. }
- { code: UNIQUE_CODE_INVALID, nextStep: correct, meaning: The unique code is wrong. }

# Vouchers
- {
    code: MARKET_PLACE_VOUCHER_ALREADY_REQUESTED,
    nextStep: look-up,
    meaning: The marketplace voucher has been asked for before.,
  }
- {
    code: MARKET_PLACE_VOUCHER_EXCEED_QUANTITY,
    nextStep: correct,
    meaning: The marketplace has too few of this voucher.,
  }
- { code: MARKET_PLACE_VOUCHER_NOT_FOUND, nextStep: correct, meaning: The marketplace has no such voucher. }
- { code: REDEMPTION_MERCHANT_INVALID, nextStep: correct, meaning: The redemption rule has the wrong merchant. }
- { code: REDEMPTION_RULE_KEY_FOUND, nextStep: correct, meaning: The redemption rule's key is malformed. }
- { code: REDEMPTION_RULE_LIMIT_REACHED, nextStep: correct, meaning: The member may have no more of this voucher. }
- { code: REDEMPTION_RULE_NOT_FOUND, nextStep: correct, meaning: There is no such redemption rule. }
- { code: REDEMTION_PARENT_INVALID, nextStep: correct, meaning: The key of the redemption rule's parent is wrong. }
- { code: VOUCHER_BATCH_EXPIRED, nextStep: correct, meaning: The batch has run out of time. }
- { code: VOUCHER_BATCH_KEY_INVALID, nextStep: correct, meaning: The batch's key is malformed. }
- { code: VOUCHER_BATCH_NOT_ENOUGH_QUANTITY, nextStep: correct, meaning: The batch has too few vouchers left. }
- { code: VOUCHER_BATCH_NOT_FOUND, nextStep: correct, meaning: There is no such batch. }
- { code: VOUCHER_COMBO_EXPIRED, nextStep: correct, meaning: The bundle of vouchers has run out of time. }
- { code: VOUCHER_COMBO_NOT_ENOUGH_QUANTITY, nextStep: correct, meaning: Too few bundles of vouchers are left. }
- { code: VOUCHER_COMBO_NOT_FOUND, nextStep: correct, meaning: There is no such bundle of vouchers. }
- { code: VOUCHER_INSUFFICIENT, nextStep: correct, meaning: The batch cannot supply enough vouchers. }
- { code: VOUCHER_NOT_ALLOW_VOID, nextStep: correct, meaning: This voucher cannot be voided. }
- { code: VOUCHER_NOT_FOUND, nextStep: correct, meaning: There is no such voucher. }
- { code: VOUCHER_NOT_MERCHANT, nextStep: correct, meaning: The voucher is another merchant's. }
- { code: VOUCHER_NOT_MINIMUM_AMOUNT, nextStep: correct, meaning: The spend is too small for the voucher. }
- { code: VOUCHER_NOT_REDEEMED, nextStep: correct, meaning: Nobody has redeemed the voucher yet. }
- { code: VOUCHER_OWNER_INVALID, nextStep: correct, meaning: The voucher is someone else's. }
- { code: VOUCHER_REDEEMED, nextStep: look-up, meaning: The voucher has been redeemed before. }
- { code: VOUCHER_REDEEMED_INVALID, nextStep: correct, meaning: The voucher's redemption does not hold. }
- { code: VOUCHER_REDEEM_MAX, nextStep: correct, meaning: The voucher can be redeemed no more. }
- { code: VOUCHER_SOLD_OUT, nextStep: correct, meaning: None of these vouchers is left. }

# Messenger, WeChat and templates
- { code: GENERIC_TEMPLATE_INVALID, nextStep: correct, meaning: The generic template is malformed. }
- { code: KEYWORD_DUPLICATE, nextStep: look-up, meaning: The keyword is taken. }
- { code: KEYWORD_KEY_INVALID, nextStep: correct, meaning: The keyword's key is malformed. }
- { code: KEYWORD_NOT_FOUND, nextStep: correct, meaning: There is no such keyword. }
- { code: LIST_TEMPLATE_INVALID, nextStep: correct, meaning: The list template is malformed. }
- { code: MENU_INVALID, nextStep: correct, meaning: The menu is malformed. }
- { code: MESSAGE_TYPE_NOT_FUND, nextStep: correct, meaning: There is no such kind of message. }
- { code: MESSENGER_ACCOUNT_EXISTS, nextStep: look-up, meaning: The Messenger account is connected already. }
- { code: MESSENGER_CODE_EXPIRED, nextStep: correct, meaning: The code from Messenger has run out. }
- { code: MESSENGER_INVALID_TOKEN, nextStep: correct, meaning: The token for Messenger was not accepted. }
- { code: MESSENGER_MEMBER_DUPLICATE, nextStep: look-up, meaning: The Messenger user is a member already. }
- { code: MESSENGER_OWNER_ALLOW_CONNECT, nextStep: correct, meaning: Connecting Messenger is for its owner alone. }
- { code: MESSENGER_OWNER_INVALID, nextStep: correct, meaning: This is not the Messenger account's owner. }
- { code: MESSENGER_PAGE_DUPLICATE, nextStep: look-up, meaning: The Messenger page is connected already. }
- { code: MESSENGER_PAGE_NOT_FOUND, nextStep: correct, meaning: There is no such Messenger page. }
- { code: TEMPLATE_BODY_INVALID, nextStep: correct, meaning: The template's body is malformed. }
- { code: TEMPLATE_KEYWORD_DUPLICATE, nextStep: correct, meaning: The template's keyword is taken or wrong. }
- { code: TEMPLATE_KEY_INVALID, nextStep: correct, meaning: The template's key is malformed. }
- { code: TEMPLATE_MESSAGE_DRAFT, nextStep: correct, meaning: The template's message is still a draft. }
- { code: TEMPLATE_MESSAGE_DUPLICATE, nextStep: correct, meaning: The template's message is taken or wrong. }
- { code: TEMPLATE_NOT_FOUND, nextStep: correct, meaning: There is no such template. }
- { code: WECHAT_ACCOUNT_DUPLICATE, nextStep: look-up, meaning: The WeChat account is connected already. }
- { code: WECHAT_PAGE_DUPLICATE, nextStep: look-up, meaning: The WeChat page is connected already. }
- { code: WECHAT_PAGE_INVALID, nextStep: correct, meaning: The WeChat page is not accepted. }
- { code: WECHAT_PAGE_NOT_FOUND, nextStep: correct, meaning: There is no such WeChat page. }
- { code: WECHAT_PHONE_INVALID, nextStep: correct, meaning: The phone number for WeChat is wrong. }
- {
    code: WECHAT_TEMPLATE_MESSAGE_FAILED,
    nextStep: look-up,
    kind: in-doubt,
    meaning: WeChat did not send the template's message.,
  }

# Plugins
- { code: ONLY_FREE_TIER_PLUGIN, nextStep: correct, meaning: This works for free plugins alone. }
- { code: PLUGIN_ALREADY_INSTALLED, nextStep: look-up, meaning: The plugin has been installed before. }
- { code: PLUGIN_NOT_ALLOW_TO_UPDATE_PRICING, nextStep: correct, meaning: The plugin's price cannot be changed. }
- { code: PLUGIN_NOT_FOUND, nextStep: correct, meaning: There is no such plugin. }
- { code: PLUGIN_NOT_INSTALLED, nextStep: correct, meaning: The plugin has yet to be installed. }
- { code: PLUGIN_NOT_VERIFIED, nextStep: correct, meaning: The plugin has yet to pass review. }
- {
    code: PLUGIN_SHOULD_GREATE_THAN_PREVIOUS_VERSION,
    nextStep: correct,
    meaning: The plugin's version must be higher than its last.,
  }
- { code: SHOULD_HAVE_INDEX_FILE, nextStep: correct, meaning: The upload lacks an `index.html`. }
