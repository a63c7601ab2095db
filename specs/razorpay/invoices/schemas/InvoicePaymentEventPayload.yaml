type: object
description: An invoice, the payment just made against it, and the order behind both.
required: [invoice, order, payment]
properties:
  invoice:
    type: object
    description: The invoice as it stood after the payment, without its lines.
    required: [entity]
    properties:
      entity:
        $ref: ./Invoice.yaml
  order:
    type: object
    description: The invoice's order.
    required: [entity]
    properties:
      entity:
        $ref: ../../orders/schemas/Order.yaml
  payment:
    type: object
    description: The payment. For a registration link, its `token_id` names the new mandate.
    required: [entity]
    properties:
      entity:
        $ref: ../../payments/schemas/Payment.yaml
