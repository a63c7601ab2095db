openapi: 3.1.0
info:
  title: Razorpay
  version: 0.1.0
  summary: Payments, subscriptions, Route, Smart Collect, RazorpayX payouts and partner accounts.
  description: |
    An unofficial contract for the Razorpay API. Amounts are integers in a currency's smallest unit, and times are Unix
    seconds. Most optional values can be null, and an empty object often arrives as `[]`.

    ## Authentication

    Send the key id and secret with HTTP Basic, or a partner's OAuth token as a Bearer token. There is one host: the key
    decides between test and live mode. The header `X-Razorpay-Account` makes a call act for a sub-merchant.

    A webhook's `X-Razorpay-Signature` is the hex HMAC-SHA256 of its raw body under the webhook's secret. Events can come
    twice and out of order; `X-Razorpay-Event-Id` tells duplicates.

    ## Paging

    Lists take `count`, which is 10 by default and mostly 100 at most, and `skip`. A reply's `count` is the length of
    that page, not a total, so a list ends with a short page. Payment links come under `payment_links`, not `items`.

    ## Errors

    A failure is `{ "error": { "code", "description", ... } }`. An unknown id gives 400, and bad credentials 401. Some
    404 replies hold a bare `message`.

    ## Retries

    Three writes take an idempotency key, and are `keyed`: refunds, direct transfers and payouts. Resend them with the
    same key after a lost reply, a 409 or a 5xx. Reads and plain updates are `safe` to resend. Every other write is
    `never`: after a lost reply or a 5xx, find out whether it took effect first.
  contact:
    name: commerce-contracts maintainers
  license:
    name: MIT
    identifier: MIT
servers:
  - url: https://api.razorpay.com
    description: Test and live mode alike. The key decides which.
    x-environments: [sandbox, production]
security:
  - keyPair: []
  - partnerToken: []
x-events:
  field: event
  beside: payload
  envelope:
    entity: event
# The PHP and Ruby SDKs send forms, and plugins that send JSON keep the spellings of a form.
x-tolerance:
  forms: true
  looseScalars: true
  emptyListAsObject: true
  unset: [null, ""]
x-failures:
  $ref: ./common/failures.yaml
tags:
  - name: Orders
    description: Amounts that you expect customers to pay.
  - name: Payments
    description: Attempts to collect money, from creation to capture.
  - name: Refunds
    description: Money sent back to customers.
  - name: Cards
    description: The cards that customers pay with, and what their leading digits tell.
  - name: Downtimes
    description: Outages at banks, card networks and UPI apps.
  - name: Offers
    description: The discounts and cashbacks that a payment can get.
  - name: Magic Checkout
    description: Checkouts of Shopify carts from your own app.
  - name: Turbo UPI
    description: UPI payments that stay inside your own app.
  - name: Remittances
    description: Money that residents of India send abroad, for study or travel.
  - name: Customer wallets
    description: Balances that you keep for customers. Razorpay stopped supporting them in April 2023.
  - name: Payment links
    description: Hosted pages that collect a set amount, shared as a short URL.
  - name: Invoices
    description: Itemised bills that customers pay online.
  - name: Items
    description: The catalogue of products and services that invoices bill.
  - name: Plans
    description: The prices and billing cycles that subscriptions use.
  - name: Subscriptions
    description: Recurring charges that Razorpay runs on a plan's schedule.
  - name: Add-ons
    description: One-off charges on a subscription's next invoice.
  - name: Registration links
    description: Hosted pages on which customers approve recurring debits that you run yourself.
  - name: Customers
    description: The people who pay you, saved for reuse.
  - name: Tokens
    description: Saved cards and mandates for recurring debits.
  - name: QR codes
    description: Codes that customers scan to pay.
  - name: Settlements
    description: Transfers of your balance to your bank account.
  - name: Disputes
    description: Chargebacks and other challenges to payments.
  - name: Documents
    description: Files uploaded as evidence.
  - name: Bills
    description: Digital receipts for sales in shops and online.
  - name: Virtual accounts
    description: Smart Collect account numbers and UPI ids, each set aside for one payer.
  - name: Contacts
    description: The people and businesses that you pay through RazorpayX.
  - name: Fund accounts
    description: The bank accounts, UPI ids, cards and wallets that you pay into.
  - name: Fund account validations
    description: Checks that an account exists, and whose it is, before you pay it.
  - name: Payouts
    description: Money sent from your RazorpayX account.
  - name: Payout links
    description: Payouts that the recipient claims into an account of their choice.
  - name: Transactions
    description: The statement of a RazorpayX account.
  - name: Banking balances
    description: What your RazorpayX accounts hold.
  - name: Transfers
    description: Money that Route moves to linked accounts, and its reversals.
  - name: Linked accounts
    description: The recipients of transfers, through Route's beta API.
  - name: Accounts
    description: A partner's sub-merchants and Route's linked accounts, with their KYC documents.
  - name: Stakeholders
    description: The owners and signatories of an account.
  - name: Products
    description: The Razorpay products that an account has asked for, and their activation.
  - name: Webhooks
    description: The endpoints that get your own events.
  - name: Account webhooks
    description: The endpoints that get a sub-merchant's events.
  - name: OAuth
    description: The tokens that let a partner act for a merchant.
x-tagGroups:
  - name: Accept payments
    tags: [Orders, Payments, Refunds, Customers, Tokens, Cards, QR codes, Virtual accounts, Downtimes]
  - name: More ways to pay
    tags: [Offers, Magic Checkout, Turbo UPI, Remittances, Customer wallets]
  - name: Billing
    tags: [Payment links, Subscriptions, Plans, Add-ons, Registration links, Invoices, Items, Bills]
  - name: After the payment
    tags: [Settlements, Disputes, Documents, Webhooks]
  - name: Route
    tags: [Transfers, Linked accounts]
  - name: RazorpayX
    tags: [Contacts, Fund accounts, Fund account validations, Payouts, Payout links, Transactions, Banking balances]
  - name: Partners
    tags: [Accounts, Stakeholders, Products, Account webhooks, OAuth]
paths:
  /v1/orders:
    $ref: ./orders/orders.yaml
  /v1/orders/{order_id}:
    $ref: ./orders/order.yaml
  /v1/orders/{order_id}/payments:
    $ref: ./orders/order-payments.yaml
  /v1/orders/{order_id}/rto_review:
    $ref: ./orders/order-rto-review.yaml
  /v1/orders/{order_id}/fulfillment:
    $ref: ./orders/order-fulfillment.yaml
  /v1/magic/checkout/shopify:
    $ref: ./magic-checkout/shopify-checkout.yaml
  /v1/magic/order/shopify:
    $ref: ./magic-checkout/shopify-order.yaml
  /v1/1cc/shopify/complete:
    $ref: ./magic-checkout/shopify-complete.yaml
  /v1/engage/offers/list:
    $ref: ./offers/list.yaml
  /v1/engage/offers/validate:
    $ref: ./offers/validate.yaml
  /v1/forex_charges:
    $ref: ./remittances/forex-charges.yaml
  /v1/order/{order_id}/documents:
    $ref: ./remittances/documents.yaml
  /v1/payments:
    $ref: ./payments/payments.yaml
  /v1/payments/{payment_id}:
    $ref: ./payments/payment.yaml
  /v1/payments/{payment_id}/capture:
    $ref: ./payments/payment-capture.yaml
  /v1/payments/{payment_id}/card:
    $ref: ./payments/payment-card.yaml
  /v1/payment/flows:
    $ref: ./cards/flows.yaml
  /v1/payments/create/json:
    $ref: ./payments/create-json.yaml
  /v1/payments/create/redirect:
    $ref: ./payments/create-redirect.yaml
  /v1/payments/create/upi:
    $ref: ./payments/create-upi.yaml
  /v1/payments/create/recurring:
    $ref: ./payments/create-recurring.yaml
  /v1/payments/create/nach/file:
    $ref: ./payments/create-nach.yaml
  /v1/payments/{payment_id}/otp_generate:
    $ref: ./payments/otp-generate.yaml
  /v1/payments/{payment_id}/otp/submit:
    $ref: ./payments/otp-submit.yaml
  /v1/payments/{payment_id}/otp/resend:
    $ref: ./payments/otp-resend.yaml
  /v1/payments/{payment_id}/authentication_information:
    $ref: ./payments/authentication.yaml
  /v1/payments/validate/vpa:
    $ref: ./payments/validate-vpa.yaml
  /v1/payments/calculate/fees:
    $ref: ./payments/calculate-fees.yaml
  /v1/payments/fees:
    $ref: ./payments/fees.yaml
  /v1/methods:
    $ref: ./payments/methods.yaml
  /v1/preferences:
    $ref: ./payments/preferences.yaml
  /v1/payments/{payment_id}/refund:
    $ref: ./payments/payment-refund.yaml
  /v1/payments/{payment_id}/refunds:
    $ref: ./payments/payment-refunds.yaml
  /v1/payments/{payment_id}/refunds/{refund_id}:
    $ref: ./payments/payment-refund-by-id.yaml
  /v1/refunds:
    $ref: ./refunds/refunds.yaml
  /v1/refunds/{refund_id}:
    $ref: ./refunds/refund.yaml
  /v1/cards/{card_id}:
    $ref: ./cards/card.yaml
  /v1/cards/fingerprints:
    $ref: ./cards/fingerprints.yaml
  /v1/iins/{iin}:
    $ref: ./cards/iin.yaml
  /v1/iins/list:
    $ref: ./cards/iins.yaml
  /v1/payments/downtimes:
    $ref: ./downtimes/downtimes.yaml
  /v1/payments/downtimes/{downtime_id}:
    $ref: ./downtimes/downtime.yaml
  /v1/upi/turbo/customer/session:
    $ref: ./turbo-upi/session.yaml
  /v1/payment_links:
    $ref: ./payment-links/payment-links.yaml
  /v1/payment_links/{payment_link_id}:
    $ref: ./payment-links/payment-link.yaml
  /v1/payment_links/{payment_link_id}/cancel:
    $ref: ./payment-links/cancel.yaml
  /v1/payment_links/{payment_link_id}/notify_by/{medium}:
    $ref: ./payment-links/notify.yaml
  /v1/invoices:
    $ref: ./invoices/invoices.yaml
  /v1/invoices/{invoice_id}:
    $ref: ./invoices/invoice.yaml
  /v1/invoices/{invoice_id}/issue:
    $ref: ./invoices/issue.yaml
  /v1/invoices/{invoice_id}/cancel:
    $ref: ./invoices/cancel.yaml
  /v1/invoices/{invoice_id}/notify_by/{medium}:
    $ref: ./invoices/notify.yaml
  /v1/items:
    $ref: ./items/items.yaml
  /v1/items/{item_id}:
    $ref: ./items/item.yaml
  /v1/plans:
    $ref: ./plans/plans.yaml
  /v1/plans/{plan_id}:
    $ref: ./plans/plan.yaml
  /v1/subscriptions:
    $ref: ./subscriptions/subscriptions.yaml
  /v1/subscriptions/{subscription_id}:
    $ref: ./subscriptions/subscription.yaml
  /v1/subscriptions/{subscription_id}/cancel:
    $ref: ./subscriptions/cancel.yaml
  /v1/subscriptions/{subscription_id}/pause:
    $ref: ./subscriptions/pause.yaml
  /v1/subscriptions/{subscription_id}/resume:
    $ref: ./subscriptions/resume.yaml
  /v1/subscriptions/{subscription_id}/retrieve_scheduled_changes:
    $ref: ./subscriptions/scheduled-changes.yaml
  /v1/subscriptions/{subscription_id}/cancel_scheduled_changes:
    $ref: ./subscriptions/cancel-scheduled-changes.yaml
  /v1/subscriptions/{subscription_id}/addons:
    $ref: ./addons/subscription-addons.yaml
  /v1/subscriptions/{subscription_id}/{offer_id}:
    $ref: ./subscriptions/offer.yaml
  /v1/addons:
    $ref: ./addons/addons.yaml
  /v1/addons/{addon_id}:
    $ref: ./addons/addon.yaml
  /v1/subscription_registration/auth_links:
    $ref: ./invoices/registration-links.yaml
  /v1/customers:
    $ref: ./customers/customers.yaml
  /v1/customers/{customer_id}:
    $ref: ./customers/customer.yaml
  /v1/customers/addresses:
    $ref: ./customers/addresses.yaml
  /v1/customers/{customer_id}/bank_account:
    $ref: ./customers/bank-accounts.yaml
  /v1/customers/{customer_id}/bank_account/{bank_account_id}:
    $ref: ./customers/bank-account.yaml
  /v1/customers/{customer_id}/tokens:
    $ref: ./customers/tokens.yaml
  /v1/customers/{customer_id}/tokens/public:
    $ref: ./customers/tokens-public.yaml
  /v1/customers/{customer_id}/tokens/{token_id}:
    $ref: ./customers/token.yaml
  /v1/customers/{customer_id}/tokens/{token_id}/cancel:
    $ref: ./customers/token-cancel.yaml
  /v1/customers/eligibility:
    $ref: ./customers/eligibility-checks.yaml
  /v1/customers/eligibility/{eligibility_id}:
    $ref: ./customers/eligibility-check.yaml
  /v1/customers/{customer_id}/balance:
    $ref: ./customer-wallets/balance.yaml
  /v1/customers/{customer_id}/statement:
    $ref: ./customer-wallets/statement.yaml
  /v1/customers/{customer_id}/payouts:
    $ref: ./customer-wallets/payouts.yaml
  /v1/payments/create/openwallet:
    $ref: ./customer-wallets/payments.yaml
  /v1/tokens:
    $ref: ./tokens/tokens.yaml
  /v1/tokens/fetch:
    $ref: ./tokens/fetch.yaml
  /v1/tokens/delete:
    $ref: ./tokens/delete.yaml
  /v1/tokens/service_provider_tokens/token_transactional_data:
    $ref: ./tokens/transactional-data.yaml
  /v1/payments/qr_codes:
    $ref: ./qr-codes/qr-codes.yaml
  /v1/payments/qr_codes/{qr_code_id}:
    $ref: ./qr-codes/qr-code.yaml
  /v1/payments/qr_codes/{qr_code_id}/close:
    $ref: ./qr-codes/close.yaml
  /v1/payments/qr_codes/{qr_code_id}/payments:
    $ref: ./qr-codes/payments.yaml
  /v1/bharatqr/pay/test:
    $ref: ./qr-codes/test-payment.yaml
  /v1/settlements:
    $ref: ./settlements/settlements.yaml
  /v1/settlements/{settlement_id}:
    $ref: ./settlements/settlement.yaml
  /v1/settlements/recon/combined:
    $ref: ./settlements/reconciliation.yaml
  /v1/settlements/ondemand:
    $ref: ./settlements/on-demand-settlements.yaml
  /v1/settlements/ondemand/{settlement_id}:
    $ref: ./settlements/on-demand-settlement.yaml
  /v1/disputes:
    $ref: ./disputes/disputes.yaml
  /v1/disputes/{dispute_id}:
    $ref: ./disputes/dispute.yaml
  /v1/disputes/{dispute_id}/accept:
    $ref: ./disputes/accept.yaml
  /v1/disputes/{dispute_id}/contest:
    $ref: ./disputes/contest.yaml
  /v1/documents:
    $ref: ./documents/documents.yaml
  /v1/documents/{document_id}:
    $ref: ./documents/document.yaml
  /v1/documents/{document_id}/content:
    $ref: ./documents/content.yaml
  /v1/bills:
    $ref: ./bills/bills.yaml
  /v1/bills/{bill_id}:
    $ref: ./bills/bill.yaml
  /v1/virtual_accounts:
    $ref: ./virtual-accounts/virtual-accounts.yaml
  /v1/virtual_accounts/{virtual_account_id}:
    $ref: ./virtual-accounts/virtual-account.yaml
  /v1/virtual_accounts/{virtual_account_id}/close:
    $ref: ./virtual-accounts/close.yaml
  /v1/virtual_accounts/{virtual_account_id}/receivers:
    $ref: ./virtual-accounts/receivers.yaml
  /v1/virtual_accounts/{virtual_account_id}/allowed_payers:
    $ref: ./virtual-accounts/allowed-payers.yaml
  /v1/virtual_accounts/{virtual_account_id}/allowed_payers/{allowed_payer_id}:
    $ref: ./virtual-accounts/allowed-payer.yaml
  /v1/virtual_accounts/{virtual_account_id}/payments:
    $ref: ./virtual-accounts/payments.yaml
  /v1/payments/{payment_id}/bank_transfer:
    $ref: ./virtual-accounts/bank-transfer.yaml
  /v1/payments/{payment_id}/upi_transfer:
    $ref: ./virtual-accounts/upi-transfer.yaml
  /v1/contacts:
    $ref: ./contacts/contacts.yaml
  /v1/contacts/{contact_id}:
    $ref: ./contacts/contact.yaml
  /v1/fund_accounts:
    $ref: ./fund-accounts/fund-accounts.yaml
  /v1/fund_accounts/{fund_account_id}:
    $ref: ./fund-accounts/fund-account.yaml
  /v1/fund_accounts/validations:
    $ref: ./fund-accounts/validations.yaml
  /v1/fund_accounts/validations/{validation_id}:
    $ref: ./fund-accounts/validation.yaml
  /v1/payouts:
    $ref: ./payouts/payouts.yaml
  /v1/payouts/{payout_id}:
    $ref: ./payouts/payout.yaml
  /v1/payouts/{payout_id}/cancel:
    $ref: ./payouts/cancel.yaml
  /v1/payouts/{payout_id}/approve:
    $ref: ./payouts/approve.yaml
  /v1/payouts/{payout_id}/reject:
    $ref: ./payouts/reject.yaml
  /v1/payout-links:
    $ref: ./payout-links/payout-links.yaml
  /v1/payout-links/{payout_link_id}:
    $ref: ./payout-links/payout-link.yaml
  /v1/payout-links/{payout_link_id}/cancel:
    $ref: ./payout-links/cancel.yaml
  /v1/transactions:
    $ref: ./transactions/transactions.yaml
  /v1/transactions/{transaction_id}:
    $ref: ./transactions/transaction.yaml
  /v1/banking_balances:
    $ref: ./transactions/banking-balances.yaml
  /v1/transfers:
    $ref: ./transfers/transfers.yaml
  /v1/transfers/{transfer_id}:
    $ref: ./transfers/transfer.yaml
  /v1/transfers/{transfer_id}/reversals:
    $ref: ./transfers/transfer-reversals.yaml
  /v1/reversals:
    $ref: ./transfers/reversals.yaml
  /v1/payments/{payment_id}/transfers:
    $ref: ./transfers/payment-transfers.yaml
  /v1/beta/accounts:
    $ref: ./linked-accounts/linked-accounts.yaml
  /v1/beta/accounts/{account_id}:
    $ref: ./linked-accounts/linked-account.yaml
  /v1/beta/accounts/{account_id}/bank_account:
    $ref: ./linked-accounts/linked-account-bank-account.yaml
  /v2/accounts:
    $ref: ./accounts/accounts.yaml
  /v2/accounts/{account_id}:
    $ref: ./accounts/account.yaml
  /v2/accounts/{account_id}/documents:
    $ref: ./accounts/account-documents.yaml
  /v2/accounts/{account_id}/stakeholders:
    $ref: ./stakeholders/stakeholders.yaml
  /v2/accounts/{account_id}/stakeholders/{stakeholder_id}:
    $ref: ./stakeholders/stakeholder.yaml
  /v2/accounts/{account_id}/stakeholders/{stakeholder_id}/documents:
    $ref: ./stakeholders/stakeholder-documents.yaml
  /v2/accounts/{account_id}/products:
    $ref: ./products/products.yaml
  /v2/accounts/{account_id}/products/{product_id}:
    $ref: ./products/product.yaml
  /v2/products/{product_name}/tnc:
    $ref: ./products/product-terms.yaml
  /v1/webhooks:
    $ref: ./webhooks/webhooks.yaml
  /v1/webhooks/{webhook_id}:
    $ref: ./webhooks/webhook.yaml
  /v2/accounts/{account_id}/webhooks:
    $ref: ./webhooks/account-webhooks.yaml
  /v2/accounts/{account_id}/webhooks/{webhook_id}:
    $ref: ./webhooks/account-webhook.yaml
  /token:
    $ref: ./oauth/token.yaml
  /revoke:
    $ref: ./oauth/revoke.yaml
webhooks:
  order.paid:
    $ref: ./orders/webhooks/order.paid.yaml
  order.notification.delivered:
    $ref: ./orders/webhooks/order.notification.delivered.yaml
  order.notification.failed:
    $ref: ./orders/webhooks/order.notification.failed.yaml
  payment.authorized:
    $ref: ./payments/webhooks/payment.authorized.yaml
  payment.captured:
    $ref: ./payments/webhooks/payment.captured.yaml
  payment.failed:
    $ref: ./payments/webhooks/payment.failed.yaml
  payment.pending:
    $ref: ./payments/webhooks/payment.pending.yaml
  refund.created:
    $ref: ./refunds/webhooks/refund.created.yaml
  refund.processed:
    $ref: ./refunds/webhooks/refund.processed.yaml
  refund.failed:
    $ref: ./refunds/webhooks/refund.failed.yaml
  refund.speed_changed:
    $ref: ./refunds/webhooks/refund.speed_changed.yaml
  payment.downtime.started:
    $ref: ./downtimes/webhooks/payment.downtime.started.yaml
  payment.downtime.updated:
    $ref: ./downtimes/webhooks/payment.downtime.updated.yaml
  payment.downtime.resolved:
    $ref: ./downtimes/webhooks/payment.downtime.resolved.yaml
  payment_link.paid:
    $ref: ./payment-links/webhooks/payment_link.paid.yaml
  payment_link.partially_paid:
    $ref: ./payment-links/webhooks/payment_link.partially_paid.yaml
  payment_link.cancelled:
    $ref: ./payment-links/webhooks/payment_link.cancelled.yaml
  payment_link.expired:
    $ref: ./payment-links/webhooks/payment_link.expired.yaml
  invoice.paid:
    $ref: ./invoices/webhooks/invoice.paid.yaml
  invoice.partially_paid:
    $ref: ./invoices/webhooks/invoice.partially_paid.yaml
  invoice.expired:
    $ref: ./invoices/webhooks/invoice.expired.yaml
  subscription.authenticated:
    $ref: ./subscriptions/webhooks/subscription.authenticated.yaml
  subscription.activated:
    $ref: ./subscriptions/webhooks/subscription.activated.yaml
  subscription.charged:
    $ref: ./subscriptions/webhooks/subscription.charged.yaml
  subscription.pending:
    $ref: ./subscriptions/webhooks/subscription.pending.yaml
  subscription.halted:
    $ref: ./subscriptions/webhooks/subscription.halted.yaml
  subscription.paused:
    $ref: ./subscriptions/webhooks/subscription.paused.yaml
  subscription.resumed:
    $ref: ./subscriptions/webhooks/subscription.resumed.yaml
  subscription.updated:
    $ref: ./subscriptions/webhooks/subscription.updated.yaml
  subscription.cancelled:
    $ref: ./subscriptions/webhooks/subscription.cancelled.yaml
  subscription.completed:
    $ref: ./subscriptions/webhooks/subscription.completed.yaml
  token.confirmed:
    $ref: ./tokens/webhooks/token.confirmed.yaml
  token.rejected:
    $ref: ./tokens/webhooks/token.rejected.yaml
  token.paused:
    $ref: ./tokens/webhooks/token.paused.yaml
  token.resumed:
    $ref: ./tokens/webhooks/token.resumed.yaml
  token.cancellation_initiated:
    $ref: ./tokens/webhooks/token.cancellation_initiated.yaml
  token.cancelled:
    $ref: ./tokens/webhooks/token.cancelled.yaml
  token.initiated:
    $ref: ./tokens/webhooks/token.initiated.yaml
  token.activated:
    $ref: ./tokens/webhooks/token.activated.yaml
  token.suspended:
    $ref: ./tokens/webhooks/token.suspended.yaml
  token.deactivated:
    $ref: ./tokens/webhooks/token.deactivated.yaml
  token.expiry_updated:
    $ref: ./tokens/webhooks/token.expiry_updated.yaml
  token.service_provider.activated:
    $ref: ./tokens/webhooks/token.service_provider.activated.yaml
  token.service_provider.cancelled:
    $ref: ./tokens/webhooks/token.service_provider.cancelled.yaml
  token.service_provider.deactivated:
    $ref: ./tokens/webhooks/token.service_provider.deactivated.yaml
  token.service_provider.failed:
    $ref: ./tokens/webhooks/token.service_provider.failed.yaml
  token.service_provider_token.activated:
    $ref: ./tokens/webhooks/token.service_provider_token.activated.yaml
  qr_code.created:
    $ref: ./qr-codes/webhooks/qr_code.created.yaml
  qr_code.credited:
    $ref: ./qr-codes/webhooks/qr_code.credited.yaml
  qr_code.closed:
    $ref: ./qr-codes/webhooks/qr_code.closed.yaml
  settlement.processed:
    $ref: ./settlements/webhooks/settlement.processed.yaml
  payment.dispute.created:
    $ref: ./disputes/webhooks/payment.dispute.created.yaml
  payment.dispute.under_review:
    $ref: ./disputes/webhooks/payment.dispute.under_review.yaml
  payment.dispute.action_required:
    $ref: ./disputes/webhooks/payment.dispute.action_required.yaml
  payment.dispute.won:
    $ref: ./disputes/webhooks/payment.dispute.won.yaml
  payment.dispute.lost:
    $ref: ./disputes/webhooks/payment.dispute.lost.yaml
  payment.dispute.closed:
    $ref: ./disputes/webhooks/payment.dispute.closed.yaml
  virtual_account.created:
    $ref: ./virtual-accounts/webhooks/virtual_account.created.yaml
  virtual_account.credited:
    $ref: ./virtual-accounts/webhooks/virtual_account.credited.yaml
  virtual_account.closed:
    $ref: ./virtual-accounts/webhooks/virtual_account.closed.yaml
  fund_account.validation.completed:
    $ref: ./fund-accounts/webhooks/fund_account.validation.completed.yaml
  fund_account.validation.failed:
    $ref: ./fund-accounts/webhooks/fund_account.validation.failed.yaml
  payout.pending:
    $ref: ./payouts/webhooks/payout.pending.yaml
  payout.rejected:
    $ref: ./payouts/webhooks/payout.rejected.yaml
  payout.queued:
    $ref: ./payouts/webhooks/payout.queued.yaml
  payout.initiated:
    $ref: ./payouts/webhooks/payout.initiated.yaml
  payout.updated:
    $ref: ./payouts/webhooks/payout.updated.yaml
  payout.processed:
    $ref: ./payouts/webhooks/payout.processed.yaml
  payout.reversed:
    $ref: ./payouts/webhooks/payout.reversed.yaml
  payout.failed:
    $ref: ./payouts/webhooks/payout.failed.yaml
  payout.downtime.started:
    $ref: ./payouts/webhooks/payout.downtime.started.yaml
  payout.downtime.resolved:
    $ref: ./payouts/webhooks/payout.downtime.resolved.yaml
  payout_link.pending:
    $ref: ./payout-links/webhooks/payout_link.pending.yaml
  payout_link.issued:
    $ref: ./payout-links/webhooks/payout_link.issued.yaml
  payout_link.processing:
    $ref: ./payout-links/webhooks/payout_link.processing.yaml
  payout_link.processed:
    $ref: ./payout-links/webhooks/payout_link.processed.yaml
  payout_link.attempted:
    $ref: ./payout-links/webhooks/payout_link.attempted.yaml
  payout_link.cancelled:
    $ref: ./payout-links/webhooks/payout_link.cancelled.yaml
  payout_link.rejected:
    $ref: ./payout-links/webhooks/payout_link.rejected.yaml
  payout_link.expired:
    $ref: ./payout-links/webhooks/payout_link.expired.yaml
  transaction.created:
    $ref: ./transactions/webhooks/transaction.created.yaml
  transfer.failed:
    $ref: ./transfers/webhooks/transfer.failed.yaml
  transfer.processed:
    $ref: ./transfers/webhooks/transfer.processed.yaml
  account.updated:
    $ref: ./linked-accounts/webhooks/account.updated.yaml
  account.activated:
    $ref: ./accounts/webhooks/account.activated.yaml
  account.activated_kyc_pending:
    $ref: ./accounts/webhooks/account.activated_kyc_pending.yaml
  account.app.authorization_revoked:
    $ref: ./accounts/webhooks/account.app.authorization_revoked.yaml
  account.funds_hold:
    $ref: ./accounts/webhooks/account.funds_hold.yaml
  account.funds_unhold:
    $ref: ./accounts/webhooks/account.funds_unhold.yaml
  account.instant_activation_gmv_limit_warning:
    $ref: ./accounts/webhooks/account.instant_activation_gmv_limit_warning.yaml
  account.instantly_activated:
    $ref: ./accounts/webhooks/account.instantly_activated.yaml
  account.needs_clarification:
    $ref: ./accounts/webhooks/account.needs_clarification.yaml
  account.no_doc_onboarding_gmv_limit_warning:
    $ref: ./accounts/webhooks/account.no_doc_onboarding_gmv_limit_warning.yaml
  account.payments_enabled:
    $ref: ./accounts/webhooks/account.payments_enabled.yaml
  account.rejected:
    $ref: ./accounts/webhooks/account.rejected.yaml
  account.suspended:
    $ref: ./accounts/webhooks/account.suspended.yaml
  account.under_review:
    $ref: ./accounts/webhooks/account.under_review.yaml
  product.payment_gateway.activated:
    $ref: ./products/webhooks/product.payment_gateway.activated.yaml
  product.payment_gateway.activated_kyc_pending:
    $ref: ./products/webhooks/product.payment_gateway.activated_kyc_pending.yaml
  product.payment_gateway.instantly_activated:
    $ref: ./products/webhooks/product.payment_gateway.instantly_activated.yaml
  product.payment_gateway.needs_clarification:
    $ref: ./products/webhooks/product.payment_gateway.needs_clarification.yaml
  product.payment_gateway.rejected:
    $ref: ./products/webhooks/product.payment_gateway.rejected.yaml
  product.payment_gateway.under_review:
    $ref: ./products/webhooks/product.payment_gateway.under_review.yaml
  product.payment_link.rejected:
    $ref: ./products/webhooks/product.payment_link.rejected.yaml
  product.payment_links.activated:
    $ref: ./products/webhooks/product.payment_links.activated.yaml
  product.payment_links.activated_kyc_pending:
    $ref: ./products/webhooks/product.payment_links.activated_kyc_pending.yaml
  product.payment_links.needs_clarification:
    $ref: ./products/webhooks/product.payment_links.needs_clarification.yaml
  product.payment_links.rejected:
    $ref: ./products/webhooks/product.payment_links.rejected.yaml
  product.payment_links.under_review:
    $ref: ./products/webhooks/product.payment_links.under_review.yaml
  product.route.activated:
    $ref: ./products/webhooks/product.route.activated.yaml
  product.route.needs_clarification:
    $ref: ./products/webhooks/product.route.needs_clarification.yaml
  product.route.rejected:
    $ref: ./products/webhooks/product.route.rejected.yaml
  product.route.under_review:
    $ref: ./products/webhooks/product.route.under_review.yaml
  banking_accounts.issued:
    $ref: ./oauth/webhooks/banking_accounts.issued.yaml
components:
  securitySchemes:
    keyPair:
      type: http
      scheme: basic
      description: The key id as the user name and the key secret as the password.
    keyId:
      type: http
      scheme: basic
      description: The key id as the user name, with an empty password. A few calls that Checkout also makes want this.
    partnerToken:
      type: http
      scheme: bearer
      description: An OAuth access token that a merchant granted to a partner.
