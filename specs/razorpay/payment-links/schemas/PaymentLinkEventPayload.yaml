type: object
description: The link that an event is about.
required: [payment_link]
properties:
  payment_link:
    type: object
    description: The link as it stood after the event.
    required: [entity]
    properties:
      entity:
        $ref: ./PaymentLink.yaml
