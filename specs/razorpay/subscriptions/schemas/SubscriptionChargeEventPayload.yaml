type: object
description: A subscription, and the payment just taken for it.
required: [subscription, payment]
properties:
  subscription:
    type: object
    description: The subscription as it stood after the charge.
    required: [entity]
    properties:
      entity:
        $ref: ./Subscription.yaml
  payment:
    type: object
    description: The payment, whose `invoice_id` names the cycle's invoice.
    required: [entity]
    properties:
      entity:
        $ref: ../../payments/schemas/Payment.yaml
