type: object
description: A payment to start together with its order. The order's `payment_workflow` says how to carry on.
additionalProperties: false
required: [method]
properties:
  method:
    $ref: ../../payments/schemas/PaymentMethodInput.yaml
  amount:
    type: integer
    description: The amount to pay now, in the currency's smallest unit. By default, the order's.
    minimum: 0
  currency:
    type: string
    description: The order's currency, as an ISO 4217 code.
    minLength: 3
    maxLength: 3
  email:
    type: string
    description: The customer's email address.
  contact:
    $ref: ../../payments/schemas/PaymentContactInput.yaml
  description:
    type: string
    description: What the payment is for.
  customer_id:
    type: string
    description: The saved customer who pays.
  card:
    $ref: ../../payments/schemas/PaymentCardInput.yaml
  token:
    type: string
    description: The id of a saved card to pay with.
  save:
    $ref: ../../payments/schemas/PaymentSaveInput.yaml
  recurring:
    $ref: ../../payments/schemas/PaymentRecurringInput.yaml
  bank:
    type: string
    description: The code of the customer's bank, for netbanking.
  bank_account:
    $ref: ../../payments/schemas/PaymentBankAccountInput.yaml
  billing_address:
    $ref: ../../payments/schemas/PaymentBillingAddressInput.yaml
  upi:
    $ref: ../../payments/schemas/PaymentUpiInput.yaml
  wallet:
    type: string
    description: The code of the wallet to pay with.
  provider:
    type: string
    description: The code of the wallet or lender to pay through, such as `klarna`.
  app:
    $ref: ../../payments/schemas/PaymentAppInput.yaml
  authentication:
    $ref: ../../payments/schemas/PaymentAuthenticationInput.yaml
  browser:
    $ref: ../../payments/schemas/PaymentBrowserInput.yaml
  device_fingerprint:
    type: object
    description: The customer's device, for risk checks.
    additionalProperties: false
    properties:
      checkout_session_id:
        type: string
        description: The id that Razorpay's fraud script gave the checkout.
      ip:
        type: string
        description: The customer's IP address.
      browser:
        $ref: ../../payments/schemas/PaymentBrowserInput.yaml
  ip:
    type: string
    description: The customer's IP address.
  referer:
    type: string
    description: The Referer header that the customer's browser sent.
  referrer:
    type: string
    description: Another spelling of `referer`.
  user_agent:
    type: string
    description: The User-Agent header that the customer's browser sent.
  callback_url:
    type: string
    description: Where Razorpay posts the result once the customer is done.
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
