type: object
description: A new payment, made from your server.
additionalProperties: false
required: [amount, currency]
dependentSchemas:
  $ref: ../../common/amount-limits.yaml
properties:
  amount:
    $ref: ./PaymentAmountInput.yaml
  currency:
    type: string
    description: The currency, as an ISO 4217 code.
    minLength: 3
    maxLength: 3
  order_id:
    type: string
    description: The order to pay. A payment needs it, unless it is for a subscription.
  subscription_id:
    type: string
    description: The subscription that this payment authorises.
  email:
    type: string
    description: The customer's email address. Most accounts must give it.
  contact:
    $ref: ./PaymentContactInput.yaml
  description:
    type: string
    description: What the payment is for.
  method:
    $ref: ./PaymentMethodInput.yaml
  card:
    $ref: ./PaymentCardInput.yaml
  emi_duration:
    type: [integer, string]
    description: Over how many months an instalment payment runs. `payments.listMethods` gives the choices.
    pattern: ^\d+$
  bank:
    type: string
    description: The code of the customer's bank, for netbanking, FPX and electronic mandates.
  bank_account:
    $ref: ./PaymentBankAccountInput.yaml
  billing_address:
    $ref: ./PaymentBillingAddressInput.yaml
  upi:
    $ref: ./PaymentUpiInput.yaml
  vpa:
    type: string
    description: The customer's UPI address. It is an older form of `upi.vpa`.
  wallet:
    type: string
    description: The code of the wallet to pay with.
  provider:
    type: string
    description: The code of the app or lender to pay through, such as `cred` or `google_pay`.
  provider_name:
    type: string
    description: The code of the lender, as the page on cardless instalments names it.
  app:
    $ref: ./PaymentAppInput.yaml
  app_present:
    type: [boolean, string]
    description: Whether CRED is installed on the customer's device. If it is not, they get a notification.
    enum: [true, false, "true", "false"]
  customer_id:
    type: string
    description: The saved customer who pays. `save`, `token` and `recurring` need it.
  token:
    type: string
    description: The id of a saved card or UPI address to pay with.
  save:
    $ref: ./PaymentSaveInput.yaml
  recurring:
    $ref: ./PaymentRecurringInput.yaml
  auth_type:
    type: string
    description: >-
      How the customer proves who they are. `3ds` and `otp` are for cards, `skip` is for card orders taken by post or
      phone, and the rest are for bank mandates.
    enum: [3ds, otp, skip, netbanking, debitcard, aadhaar, physical]
  preferred_auth:
    type: array
    description: The ways to authenticate a card, in the order to try them. It takes the place of `auth_type`.
    items:
      type: string
      enum: [3ds, otp]
  authentication:
    $ref: ./PaymentAuthenticationInput.yaml
  browser:
    $ref: ./PaymentBrowserInput.yaml
  offer_id:
    type: string
    description: The offer to apply.
  fee:
    type: integer
    description: The part of the amount that is a fee which the customer bears, in the currency's smallest unit.
    minimum: 0
  account_id:
    type: string
    description: The sub-merchant that a partner makes the payment for.
  force_terminal_id:
    type: string
    description: The terminal to route the payment through, such as one for UPI Reserve Pay.
    x-quirk: Razorpay's MCP server sends a payment's `force_terminal_id`, which no page lists.
  ip:
    type: string
    description: The customer's IP address.
  referer:
    type: string
    description: The Referer header that the customer's browser sent.
  referrer:
    type: string
    description: Another spelling of `referer`.
    x-quirk: Many tables for a new payment spell `referer` as `referrer`, and samples send both.
  user_agent:
    type: [string, "null"]
    description: The User-Agent header that the customer's browser sent.
  callback_url:
    type: string
    description: Where Razorpay posts the result once the customer is done.
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
