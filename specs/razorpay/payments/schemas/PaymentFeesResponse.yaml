type: object
description: A payment's fee, as the values to pay with and the values to show.
required: [input, display]
properties:
  input:
    type: object
    description: The request, with the fee added to its amount. Make the payment with these values.
    required: [amount, currency, fee, tax]
    properties:
      amount:
        type: integer
        description: The amount with the fee, in the currency's smallest unit.
      currency:
        type: string
        description: The three-letter currency code.
      fee:
        type: integer
        description: The fee with its tax, in the currency's smallest unit.
      tax:
        type: integer
        description: The tax on the fee, in the currency's smallest unit.
      method:
        type: string
        description: The payment method.
      contact:
        type: string
        description: The customer's phone number.
      email:
        type: string
        description: The customer's email address.
      description:
        type: string
        description: What the payment is for.
      payer_account_type:
        type: string
        description: What pays behind UPI, if you named it.
      upi:
        type: object
        description: How the customer's UPI app is reached.
        properties:
          flow:
            type: string
            description: The flow that you named.
          type:
            type: string
            description: The kind of UPI payment.
            x-known-values: [default]
  display:
    $ref: ./PaymentFees.yaml
    description: The same sums in whole units, so 2.36 is ₹2.36.
