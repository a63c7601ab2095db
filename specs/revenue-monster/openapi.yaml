openapi: 3.1.0
info:
  title: Revenue Monster
  version: 0.1.0
  summary: Malaysian e-wallet, card and bank payments, with loyalty, vouchers and merchant onboarding.
  description: |
    An unofficial contract for the Revenue Monster Open API. No real capture of this API is public, so it rests on the
    provider's pages and SDKs. Amounts are integers of sen. Ids are strings of up to 19 digits: never turn them into
    numbers.

    ## Authentication

    Trade a client id and secret for an access token. Each call then has that Bearer token, `X-Nonce-Str`, `X-Timestamp`
    and `X-Signature: sha256 <base64>`, an RSA PKCS#1 v1.5 signature with SHA-256 over this text, none of it URL-encoded:

    ```text
    data=<base64 body>&method=<lower case>&nonceStr=<nonce>&requestUrl=<full URL>&signType=sha256&timestamp=<seconds>
    ```

    The body is compact JSON with its keys sorted at every depth, and with `<`, `>` and `&` written as Unicode escapes.
    Send the bytes that you signed. With no body or `{}`, leave `data` out. Callbacks are signed in the same way with
    the server's key, without `requestUrl`.

    Calls under `/v3/loyalty/me` act for the member whose `countryCode` and `phoneNumber` are in the query.

    ## Paging

    Lists take a `cursor` and give the next one in `meta.cursor`. `meta` can be empty. Reconciliation takes its cursor
    in the body.

    ## Errors

    A failure is `{ "error": { "code", "message" } }`, under any status. A reply with `"code": "SUCCESS"` can still hold
    a transaction that failed, so read the transaction's own status.

    ## Retries

    There is no idempotency key. Reads and plain updates are `safe` to resend, each time with a new signature. Every
    other write is `never`. After a payment times out, query it with `transactions.getByOrder`, and reverse it with
    `payments.reverse` before you charge again.
  contact:
    name: commerce-contracts maintainers
  license:
    name: MIT
    identifier: MIT
servers:
  - url: https://sb-open.revenuemonster.my
    description: Sandbox
    x-environments: [sandbox]
  - url: https://open.revenuemonster.my
    description: Production
    x-environments: [production]
security:
  - accessToken: []
    signature: []
    nonce: []
    timestamp: []
x-error-member: error
x-events:
  field: eventType
  beside: data
  pattern: ^[A-Z0-9_]+$
# The SDKs send each field of a request, set or not, and the Go one writes `storeID` for `storeId`.
x-tolerance:
  anyCase: true
  unset: [null, "", 0]
x-failures:
  $ref: ./common/failures.yaml
tags:
  - name: Access tokens
    description: Access tokens.
  - name: Payments
    description: Wallet payments in a shop, refunds, reversals and each day's settlement lines.
  - name: Transactions
    description: The record of each payment, however it was taken.
  - name: Online payments
    description: Checkouts on a hosted page or on your own.
  - name: Invoices
    description: Requests for one payment, shared as a link or by email.
  - name: Terminals
    description: Payments and other work on a Revenue Monster terminal.
  - name: Customers
    description: People who have bound a card for recurring or on-demand charges.
  - name: Memberships
    description: Discount cards that payers hold in their wallets.
  - name: Card tokens
    description: Cards that payers saved during a checkout.
  - name: Transaction QR codes
    description: QR codes that payers scan to pay a store.
  - name: Stores
    description: The outlets that take your payments.
  - name: Merchant
    description: Your own merchant account.
  - name: User
    description: The portal user behind an access token.
  - name: Loyalty members
    description: People in the loyalty programme, with their profiles and history.
  - name: Loyalty points
    description: Points that you give or take by hand.
  - name: Spending rewards
    description: Points earned from the size of a bill.
  - name: Loyalty balances
    description: Members' prepaid balances, topped up and spent.
  - name: Member rewards
    description: What a member can trade points for.
  - name: Member vouchers
    description: The vouchers that one member holds.
  - name: Chop stamps
    description: Stamp cards.
  - name: Voucher batches
    description: Stocks of vouchers to issue.
  - name: Vouchers
    description: Single vouchers, by their codes.
  - name: Visa offers
    description: Cards enrolled in the Visa Offers Platform, whose purchases are reported to you.
  - name: Services
    description: À la carte ordering and eKYC identity checks, which share one path.
  - name: Accounts
    description: Settlement accounts, which hold a business's details and its bank account.
  - name: Partner merchants
    description: Merchants that a partner signs up.
  - name: Partner applications
    description: API credentials for a partner's merchants.
  - name: Messages
    description: Text messages and push notifications.
  - name: Wallet
    description: Prepaid credit for Revenue Monster's own charges. Its pages are no longer in the provider's menu.
x-tagGroups:
  - name: Payments
    tags: [Payments, Online payments, Transactions, Customers, Invoices, Terminals, Memberships]
  - name: Your account
    tags: [Access tokens, Merchant, Stores, Accounts, User]
  - name: Loyalty
    tags:
      [
        Loyalty members,
        Loyalty points,
        Spending rewards,
        Loyalty balances,
        Member rewards,
        Member vouchers,
        Chop stamps,
      ]
  - name: Vouchers and offers
    tags: [Voucher batches, Vouchers, Visa offers]
  - name: Other services
    tags: [Services, Messages]
  - name: Partners
    tags: [Partner merchants, Partner applications]
  - name: Legacy
    tags: [Card tokens, Transaction QR codes, Wallet]
paths:
  /v1/token:
    $ref: ./auth/token.yaml
  /v3/payment/quickpay:
    $ref: ./payments/quick-pay.yaml
  /v3/payment/refund:
    $ref: ./payments/refund.yaml
  /v3/payment/reverse:
    $ref: ./payments/reverse.yaml
  /v3/payment/reconciliation:
    $ref: ./payments/reconciliation.yaml
  /v3/payment/transactions:
    $ref: ./transactions/transactions.yaml
  /v3/payment/transaction/{transactionId}:
    $ref: ./transactions/transaction.yaml
  /v3/payment/transaction/order/{orderId}:
    $ref: ./transactions/transaction-by-order.yaml
  /v3/payment/online:
    $ref: ./online-payments/online-payment.yaml
  /v3/payment/online/checkout:
    $ref: ./online-payments/online-payment-checkout.yaml
  /v3/payment/fpx-bank:
    $ref: ./online-payments/fpx-banks.yaml
  /v3/payment/online/qrcode:
    $ref: ./online-payments/online-payment-qr-code.yaml
  /v3/payment/terminal/quickpay:
    $ref: ./terminals/terminal-quick-pay.yaml
  /v3/event/terminal:
    $ref: ./terminals/terminal-event.yaml
  /v3/recurring-payment:
    $ref: ./customers/recurring-payment.yaml
  /v3/tokenized-payment:
    $ref: ./customers/tokenized-payment.yaml
  /v3/customer/{customerId}:
    $ref: ./customers/customer.yaml
  /v3/customer/{customerId}/status:
    $ref: ./customers/customer-status.yaml
  /v3/customer/{customerId}/order:
    $ref: ./customers/customer-order.yaml
  /v3/customer/{customerId}/orders:
    $ref: ./customers/customer-orders.yaml
  /v3/recurring-payment/{customerId}/orders:
    $ref: ./customers/recurring-payment-orders.yaml
  /v3/membership/verify:
    $ref: ./memberships/membership-verify.yaml
  /v3/payment/tokens/{customerId}:
    $ref: ./card-tokens/card-tokens.yaml
  /v3/payment/transaction/qrcode:
    $ref: ./transaction-qr-codes/qr-code-create.yaml
  /v3/payment/transaction/qrcodes:
    $ref: ./transaction-qr-codes/qr-codes.yaml
  /v3/payment/transaction/qrcode/{code}:
    $ref: ./transaction-qr-codes/qr-code.yaml
  /v3/payment/transaction/qrcode/{code}/transactions:
    $ref: ./transaction-qr-codes/qr-code-transactions.yaml
  /v3/stores:
    $ref: ./stores/stores.yaml
  /v3/store:
    $ref: ./stores/store-create.yaml
  /v3/store/{storeId}:
    $ref: ./stores/store.yaml
  /v3/merchant:
    $ref: ./merchant/merchant.yaml
  /v3/merchant/subscriptions:
    $ref: ./merchant/merchant-subscriptions.yaml
  /v3/user:
    $ref: ./user/user.yaml
  /v3/loyalty/member:
    $ref: ./loyalty-members/loyalty-member-create.yaml
  /v3/loyalty/members:
    $ref: ./loyalty-members/loyalty-members.yaml
  /v3/loyalty/member/check:
    $ref: ./loyalty-members/loyalty-member-check.yaml
  /v3/loyalty/member/authorize:
    $ref: ./loyalty-members/loyalty-member-authorize.yaml
  /v3/loyalty/member/{memberId}:
    $ref: ./loyalty-members/loyalty-member.yaml
  /v3/loyalty/member/{memberId}/history:
    $ref: ./loyalty-members/loyalty-member-history.yaml
  /v3/loyalty/me:
    $ref: ./loyalty-members/loyalty-profile.yaml
  /v3/loyalty/reward:
    $ref: ./loyalty-points/loyalty-points.yaml
  /v3/loyalty/spending-reward:
    $ref: ./spending-rewards/spending-reward.yaml
  /v3/loyalty/spending-reward/calculate:
    $ref: ./spending-rewards/spending-reward-calculate.yaml
  /v3/loyalty/spending-reward/cancel:
    $ref: ./spending-rewards/spending-reward-cancel.yaml
  /v3/loyalty/member/{memberId}/topup-online:
    $ref: ./loyalty-balances/loyalty-top-up-online.yaml
  /v3/loyalty/member/{memberId}/topup-offline:
    $ref: ./loyalty-balances/loyalty-top-up-offline.yaml
  /v3/loyalty/balances:
    $ref: ./loyalty-balances/loyalty-balances.yaml
  /v3/loyalty/me/rewards:
    $ref: ./member-rewards/member-rewards.yaml
  /v3/loyalty/me/reward/{rewardId}:
    $ref: ./member-rewards/member-reward.yaml
  /v3/loyalty/me/reward/{rewardId}/redeem:
    $ref: ./member-rewards/member-reward-redeem.yaml
  /v3/loyalty/me/vouchers:
    $ref: ./member-vouchers/member-vouchers.yaml
  /v3/loyalty/me/voucher/{code}:
    $ref: ./member-vouchers/member-voucher.yaml
  /v3/loyalty/me/voucher/{code}/redeem:
    $ref: ./member-vouchers/member-voucher-redeem.yaml
  /v3/loyalty/chop-stamp/card/scan:
    $ref: ./chop-stamps/chop-stamp-scan.yaml
  /v3/voucher-batches:
    $ref: ./voucher-batches/voucher-batches.yaml
  /v3/voucher-batch/{batchKey}/vouchers:
    $ref: ./voucher-batches/voucher-batch-vouchers.yaml
  /v3/voucher-batch/{batchKey}/issue:
    $ref: ./voucher-batches/voucher-batch-issue.yaml
  /v3/voucher/{code}:
    $ref: ./vouchers/voucher.yaml
  /v3/voucher/{code}/void:
    $ref: ./vouchers/voucher-void.yaml
  /v3/voucher/{code}/reinstate:
    $ref: ./vouchers/voucher-reinstate.yaml
  /v3/vouchers/redeem:
    $ref: ./vouchers/vouchers-redeem.yaml
  /v3/vop/enroll-user:
    $ref: ./visa-offers/enroll-user.yaml
  /v3/vop/unenroll-user:
    $ref: ./visa-offers/unenroll-user.yaml
  /v3/vop/enroll-card:
    $ref: ./visa-offers/enroll-card.yaml
  /v3/vop/unenroll-card:
    $ref: ./visa-offers/unenroll-card.yaml
  /v3/service:
    $ref: ./services/service.yaml
  /v3/account:
    $ref: ./accounts/account-create.yaml
  /v3/accounts:
    $ref: ./accounts/accounts.yaml
  /v3/account/{accountId}:
    $ref: ./accounts/account.yaml
  /v3/accounts/{accountId}:
    $ref: ./accounts/account-update.yaml
  /v3/account/{accountId}/review:
    $ref: ./accounts/account-review.yaml
  /v3/partner/merchant:
    $ref: ./partner-merchants/partner-merchant-create.yaml
  /v3/partner/merchants:
    $ref: ./partner-merchants/partner-merchants.yaml
  /v3/partner/merchant/{merchantId}:
    $ref: ./partner-merchants/partner-merchant.yaml
  /v3/partner/file/upload:
    $ref: ./partner-merchants/partner-file-upload.yaml
  /v3/partner/merchant/{merchantId}/application:
    $ref: ./partner-applications/partner-application-create.yaml
  /v3/partner/merchant/{merchantId}/applications:
    $ref: ./partner-applications/partner-applications.yaml
  /v3/partner/merchant/{merchantId}/application/{clientId}:
    $ref: ./partner-applications/partner-application.yaml
  /v3/sms:
    $ref: ./messages/sms.yaml
  /v3/push-notification/merchant:
    $ref: ./messages/push-notification.yaml
  /v3/wallet/credit:
    $ref: ./wallet/wallet-credit.yaml
  /v3/wallet/history:
    $ref: ./wallet/wallet-history.yaml
  /v3/wallet/topup:
    $ref: ./wallet/wallet-top-up.yaml
  /v3/wallet/transaction:
    $ref: ./wallet/wallet-top-ups.yaml
  /api/v3/invoices:
    $ref: ./invoices/invoices.yaml
  /api/v3/invoice:
    $ref: ./invoices/invoice-create.yaml
  /api/v3/invoice/{invoiceId}:
    $ref: ./invoices/invoice.yaml
  /api/v3/invoice/{invoiceId}/cancel:
    $ref: ./invoices/invoice-cancel.yaml
webhooks:
  onlinePayment.completed:
    $ref: ./online-payments/webhooks/completed.yaml
  recurringPayment.charged:
    $ref: ./customers/webhooks/charged.yaml
  voucher.updated:
    $ref: ./vouchers/webhooks/updated.yaml
  visaOffer.transaction:
    $ref: ./visa-offers/webhooks/transaction.yaml
  alacarteOrder.updated:
    $ref: ./alacarte/webhooks/order-updated.yaml
components:
  securitySchemes:
    clientCredentials:
      type: http
      scheme: basic
      description: The client id as the user name and the client secret as the password.
    accessToken:
      type: http
      scheme: bearer
      description: An access token from the token endpoint.
    signature:
      type: apiKey
      in: header
      name: X-Signature
      description: The word `sha256`, a space, and the request's RSA signature in base64.
      x-quirk: The worked example on the signature page does not follow the page's own rules; its debug reply does.
    nonce:
      type: apiKey
      in: header
      name: X-Nonce-Str
      description: A random string with no spaces, new for each attempt.
    timestamp:
      type: apiKey
      in: header
      name: X-Timestamp
      description: The time of signing in Unix seconds, within 120 seconds of the server's clock.
