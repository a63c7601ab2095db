type: object
description: A link, the payment just made through it, and the order behind both.
required: [payment_link, order, payment]
properties:
  payment_link:
    type: object
    description: The link as it stood after the payment.
    required: [entity]
    properties:
      entity:
        $ref: ./PaymentLink.yaml
  order:
    type: object
    description: The link's order.
    required: [entity]
    properties:
      entity:
        $ref: ../../orders/schemas/Order.yaml
  payment:
    type: object
    description: The payment.
    required: [entity]
    properties:
      entity:
        $ref: ../../payments/schemas/Payment.yaml
