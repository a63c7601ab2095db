type: object
description: The refund that an event is about, and its payment.
required: [refund, payment]
properties:
  refund:
    type: object
    description: The refund as it was when the event happened.
    required: [entity]
    properties:
      entity:
        $ref: ./Refund.yaml
  payment:
    $ref: ../../payments/schemas/PaymentSnapshot.yaml
