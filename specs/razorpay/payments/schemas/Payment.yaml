type: object
description: >-
  One attempt to collect money from a customer. Which fields come depends on the method, on the account's features, and
  on whether the payment was fetched or sent in a webhook.
x-quirk: The pages type most fields of a payment as plain strings or integers, but each is null where it does not apply.
required: [id, entity, amount, currency, status, method, created_at]
x-api:
  # Captures and examples from before 2021 lack `tax`, `acquirer_data` and the finer error fields.
  required:
    [
      order_id,
      invoice_id,
      description,
      international,
      captured,
      amount_refunded,
      refund_status,
      card_id,
      bank,
      wallet,
      vpa,
      email,
      contact,
      notes,
      fee,
      error_code,
      error_description,
    ]
x-null-if-unset: [refunds, bank_account, acquirer_data]
properties:
  id:
    type: string
    description: The payment's id, which starts with `pay_`.
  entity:
    type: string
    const: payment
    description: The kind of entity.
  amount:
    type: integer
    description: The amount, in the currency's smallest unit. It is 0 for a payment that only registers a bank mandate.
  currency:
    type: string
    description: The currency that the customer paid in, as an ISO 4217 code.
  base_amount:
    type: [integer, "null"]
    description: The amount in the smallest unit of your settlement currency.
  base_currency:
    type: [string, "null"]
    description: Your settlement currency. It comes when the customer paid in another one.
  status:
    type: string
    description: How far the payment has come.
    x-known-values:
      created: The customer has started to pay.
      pending: The customer will pay cash on delivery.
      authenticated: The customer has passed the bank's check, and the money is not yet held.
      authorized: The money is held, and goes back to the customer unless you capture it.
      captured: The money is yours, and will be settled.
      refunded: All of the money has gone back.
      failed: The attempt did not succeed. A late reply from the bank can still make it `authorized`.
  method:
    type: string
    description: How the customer paid.
    x-quirk: The payment entity's page lists five methods, but other pages show many more, such as `emandate` and `cod`.
    x-known-values:
      card: A credit, debit or prepaid card.
      netbanking: The bank's own website.
      wallet: A prepaid wallet.
      upi: India's Unified Payments Interface.
      emi: Monthly instalments on a card.
      cardless_emi: Monthly instalments from a lender.
      paylater: Short-term credit from a lender.
      app: A payment app, such as CRED.
      emandate: A debit under an electronic bank mandate.
      nach: A debit under a paper bank mandate.
      bank_transfer: A transfer to a virtual account.
      transfer: A Route transfer, as its linked account sees it.
      cod: Cash on delivery.
      fpx: Malaysian online banking.
      ach: A debit from a bank account in the United States.
  order_id:
    type: [string, "null"]
    description: The order that the payment is for. Null when it has none.
  invoice_id:
    type: [string, "null"]
    description: The invoice that the payment is for. Null when it has none.
  customer_id:
    type: [string, "null"]
    description: The saved customer who paid.
  token_id:
    type: [string, "null"]
    description: The saved card, UPI address or mandate that the payment used or created.
  token:
    description: The token behind `token_id`. It comes with `expand[]=token`.
    anyOf:
      - $ref: ../../tokens/schemas/Token.yaml
      - type: "null"
  description:
    type: [string, "null"]
    description: What the payment is for. Null or empty when nothing was given.
  international:
    type: [boolean, "null"]
    description: Whether the card or other instrument was issued abroad.
  captured:
    description: >-
      Whether the payment has been captured. Subscription webhooks send `"1"` or `"0"`, and both are truthy in
      JavaScript, so prefer `status`.
    x-quirk: Subscription webhooks send a payment's `captured` as a string such as `"1"` instead of a boolean.
    x-api:
      type: boolean
      description: Whether the payment has been captured.
    anyOf:
      - type: boolean
      - type: string
        title: Captured
        const: "1"
      - type: string
        title: Not captured
        const: "0"
  amount_captured:
    type: [integer, "null"]
    description: The amount captured, in the currency's smallest unit. It can be null even after a capture.
  auto_captured:
    type: boolean
    description: Whether Razorpay captured the payment without a call from you. Only some accounts get this field.
  late_authorized:
    type: boolean
    description: Whether the bank's approval came after the payment had timed out. Only some accounts get this field.
  authorized_at:
    type: [integer, "null"]
    description: When the payment was authorised, in Unix seconds. Only some accounts get this field.
  captured_at:
    type: [integer, "null"]
    description: When the payment was captured, in Unix seconds. Only some accounts get this field.
  amount_refunded:
    type: integer
    description: The sum of the payment's refunds, in the currency's smallest unit.
  refund_status:
    type: [string, "null"]
    description: How much has been refunded. Null when nothing has.
    x-quirk: The Node SDK types an unrefunded payment's `refund_status` as the string `"null"`, but it is null.
    x-known-values: [partial, full]
  refunds:
    $ref: ../../refunds/schemas/RefundList.yaml
    description: The payment's refunds. They come with `expand[]=refunds`.
  amount_transferred:
    type: integer
    description: The sum passed on to linked accounts, in the currency's smallest unit.
  amount_paidout:
    type: integer
    description: The sum paid out from the payment. Only replies from around 2017 are known to hold it.
    deprecated: true
  card_id:
    type: [string, "null"]
    description: The card that paid. Null for other methods.
  card:
    description: The card behind `card_id`. It comes with `expand[]=card`, and often unasked.
    anyOf:
      - $ref: ../../cards/schemas/Card.yaml
      - type: "null"
  authentication:
    description: The cardholder's authentication. It comes with some card payments.
    x-quirk: A card payment in a payment link's webhook can carry `authentication`, which no page lists.
    anyOf:
      - $ref: ./PaymentAuthentication.yaml
      - type: "null"
  emi:
    description: The instalment plan. It comes with `expand[]=emi`, and is null for other methods.
    anyOf:
      - $ref: ./PaymentEmiPlan.yaml
      - type: "null"
  emi_plan:
    description: The instalment plan, under the name that some replies use in place of `emi`.
    anyOf:
      - $ref: ./PaymentEmiPlan.yaml
      - type: "null"
  emi_plan_id:
    type: [string, "null"]
    description: The instalment plan's id. Only replies from around 2016 are known to hold it.
    deprecated: true
  bank:
    type: [string, "null"]
    description: The code of the customer's bank, such as `HDFC`, for netbanking, instalments and mandates.
  bank_account:
    $ref: ./PaymentBankAccount.yaml
  wallet:
    type: [string, "null"]
    description: The code of the wallet or lender that paid. Null for other methods.
  provider:
    type: [string, "null"]
    description: The app or lender behind the method. Mostly null.
  vpa:
    type: [string, "null"]
    description: The customer's UPI address. Null for other methods, and until an intent payment is approved.
  upi:
    description: More about a UPI payment.
    anyOf:
      - $ref: ./PaymentUpi.yaml
      - type: "null"
  receiver_type:
    type: [string, "null"]
    description: The kind of receiver that took in a pushed payment, such as a QR code. Mostly null.
  email:
    type: [string, "null"]
    description: The customer's email address. It is null or `void@razorpay.com` when none was asked for.
  contact:
    type: [string, "null"]
    description: The customer's phone number. Null when the money came by QR code or transfer from an unknown payer.
  notes:
    $ref: ../../common/schemas/Notes.yaml
    x-api: { type: [object, array] }
  fee:
    type: [integer, "null"]
    description: Razorpay's fee with tax, in the smallest unit of your settlement currency. Mostly null until capture.
  tax:
    type: [integer, "null"]
    description: The part of `fee` that is tax. Mostly null until capture.
  service_tax:
    type: [integer, "null"]
    description: The tax within `fee`, under its name from before GST. Read `tax`.
    deprecated: true
  fee_bearer:
    type: [string, "null"]
    description: Who pays the fee. Refund webhooks can give null.
    x-known-values:
      platform: You do.
      customer: The customer does, on top of the price.
  offers:
    description: The offers that were applied. They come with `expand[]=offers`.
    anyOf:
      - $ref: ./AppliedOfferList.yaml
      - type: "null"
  reward:
    type: [string, "null"]
    description: The checkout reward tied to the payment. No page describes it, and each known payment has null.
    x-quirk: Real payments carry fields that the entity's page omits, such as `reward`, `provider` and `amount_captured`.
  error_code:
    type: [string, "null"]
    description: The class of failure, such as `BAD_REQUEST_ERROR` or `GATEWAY_ERROR`. Null or empty without a failure.
  error_description:
    type: [string, "null"]
    description: The failure in words. Null or empty without a failure.
  error_source:
    type: [string, "null"]
    description: Who caused the failure, such as `customer`, `bank` or `gateway`.
  error_step:
    type: [string, "null"]
    description: The stage that failed, such as `payment_authentication`.
  error_reason:
    type: [string, "null"]
    description: A cause that a program can branch on, such as `payment_cancelled`.
  acquirer_data:
    description: The references that banks and networks gave the payment.
    x-quirk: The pages type a payment's `acquirer_data` as an array, but it is an object, or at times `[]` when empty.
    anyOf:
      - $ref: ./PaymentAcquirerData.yaml
      - $ref: ../../common/schemas/EmptyList.yaml
  gateway_provider:
    type: [string, "null"]
    description: The gateway that handled the payment. It is `Razorpay` unless Optimizer chose another.
  optimizer_provider:
    type: [string, "null"]
    description: The provider that Optimizer chose. It comes in refund webhooks, where each known payment has null.
    x-webhook-only: true
  settled_by:
    type: [string, "null"]
    description: Who settles the money to you, such as `Razorpay`. It comes in refund webhooks, and can be null.
    x-webhook-only: true
  gateway_merchant_id:
    type: [string, "null"]
    description: Your id at the gateway. It comes in refund webhooks, where each known payment has null.
    x-webhook-only: true
  gateway_terminal_id:
    type: [string, "null"]
    description: The terminal's id at the gateway. It comes in refund webhooks, where each known payment has null.
    x-webhook-only: true
  terminal_id:
    type: [string, "null"]
    description: The gateway terminal that handled the payment.
  source_channel:
    type: [string, "null"]
    description: The channel that the payment came through, such as `online`. It comes in refund webhooks.
    x-webhook-only: true
    x-quirk: A payment in a refund webhook has fields that no page lists, such as `source_channel` and `store_id`.
  store_id:
    type: [string, "null"]
    description: The store that took the payment. It comes in refund webhooks, where each known payment has null.
    x-webhook-only: true
  device_id:
    type: [string, "null"]
    description: The device that took the payment. It comes in refund webhooks, where each known payment has null.
    x-webhook-only: true
  account_id:
    type: [string, "null"]
    description: The account that the payment belongs to, which starts with `acc_`. Mostly absent or null.
  internal_status:
    type: [string, "null"]
    description: An undocumented state. It comes in refund webhooks, where each known payment has null.
    x-webhook-only: true
  reference17:
    type: [string, "null"]
    description: An internal reference that some card payments show.
  on_hold:
    type: boolean
    description: Whether settlement is held back. It comes on accounts that control their settlements.
  on_hold_until:
    type: [integer, "null"]
    description: When the hold ends, in Unix seconds. Null when it has no end.
  transaction:
    description: The payment's entry in your balance. It comes with `expand[]=transaction`, and is null before one exists.
    anyOf:
      - $ref: ./PaymentTransaction.yaml
      - type: "null"
  created_at:
    type: integer
    description: When the payment was created, in Unix seconds.
