type: object
description: How to split Razorpay's fee between you and the customer.
additionalProperties: false
required: [rules]
properties:
  label:
    type: string
    description: The fee's name in Checkout.
    maxLength: 20
    default: Convenience Fee
  message:
    type: string
    description: The text that Checkout shows when a fee applies.
    maxLength: 120
  rules:
    type: array
    description: The split for each payment method.
    items:
      type: object
      additionalProperties: false
      required: [method, fee]
      properties:
        method:
          type: string
          description: The method that the rule is for.
          enum: [card, netbanking, upi, wallet]
        card.type:
          type: array
          description: The kinds of card that a `card` rule is for. The dot is part of the field's name.
          items:
            type: string
            enum: [credit, debit, prepaid]
        fee:
          type: object
          description: One party's share, as either a percentage or a flat amount. The other party pays the rest.
          additionalProperties: false
          required: [payee]
          properties:
            payee:
              type: string
              description: Who pays this share.
              enum: [customer, business]
            percentage_value:
              type: string
              description: The share as a percentage of the fee, with up to two decimals.
              pattern: ^\d{1,3}(\.\d{1,2})?$
            flat_value:
              type: integer
              description: The share in paise. No more than the whole fee is charged.
              minimum: 0
