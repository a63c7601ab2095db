type: object
description: How Razorpay's fee on an order is split between you and the customer.
x-null-if-unset: [label, message]
properties:
  label:
    type: string
    description: The fee's name in Checkout.
  message:
    type: string
    description: The text that Checkout shows when a fee applies.
  rules:
    type: array
    description: The split for each payment method.
    items:
      type: object
      properties:
        method:
          type: string
          description: The method that the rule is for.
          x-known-values: [card, netbanking, upi, wallet]
        card.type:
          type: array
          description: The kinds of card that the rule is for. The dot is part of the field's name.
          items:
            type: string
            x-known-values: [credit, debit, prepaid]
        fee:
          type: object
          description: One party's share. The other party pays the rest.
          properties:
            payee:
              type: string
              description: Who pays this share.
              x-known-values: [customer, business]
            percentage_value:
              type: string
              description: The share as a percentage of the fee.
            flat_value:
              type: integer
              description: The share in paise.
