type: object
description: What you expect the payment to be for. Take both values from your own records, not from the customer's browser.
additionalProperties: false
required: [amount]
x-once-required: [currency]
properties:
  amount:
    type: integer
    description: The whole authorised amount, in the currency's smallest unit.
    minimum: 0
  currency:
    type: string
    description: The payment's currency, as an ISO 4217 code.
    x-quirk: The page makes a capture's `currency` mandatory, but the Node SDK and Razorpay's own plugins leave it out.
    minLength: 3
    maxLength: 3
