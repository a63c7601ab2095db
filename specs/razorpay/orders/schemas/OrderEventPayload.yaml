type: object
description: The order that an event is about, and the payment that completed it.
required: [order, payment]
properties:
  order:
    type: object
    description: The order as it was when the event happened.
    required: [entity]
    properties:
      entity:
        $ref: ./Order.yaml
  payment:
    $ref: ../../payments/schemas/PaymentSnapshot.yaml
