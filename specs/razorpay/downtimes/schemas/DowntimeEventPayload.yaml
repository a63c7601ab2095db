type: object
description: The downtime that an event is about.
required: [payment.downtime]
properties:
  payment.downtime:
    type: object
    description: The downtime as it was when the event happened. The dot is part of the field's name.
    required: [entity]
    properties:
      entity:
        $ref: ./Downtime.yaml
