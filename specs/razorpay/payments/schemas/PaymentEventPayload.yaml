type: object
description: The payment that an event is about.
required: [payment]
properties:
  payment:
    $ref: ./PaymentSnapshot.yaml
