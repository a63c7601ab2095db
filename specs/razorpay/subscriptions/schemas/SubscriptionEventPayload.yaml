type: object
description: The subscription that an event is about, and the payment behind the event if there was one.
required: [subscription]
properties:
  subscription:
    type: object
    description: The subscription, whose status may already be a later one than the event names.
    required: [entity]
    properties:
      entity:
        $ref: ./Subscription.yaml
  payment:
    type: object
    description: The payment that was tried just before the event. Absent when there was none.
    required: [entity]
    properties:
      entity:
        $ref: ../../payments/schemas/Payment.yaml
