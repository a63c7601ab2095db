type: object
description: The invoice that an event is about.
required: [invoice]
properties:
  invoice:
    type: object
    description: The invoice as it stood after the event, without its lines.
    required: [entity]
    properties:
      entity:
        $ref: ./Invoice.yaml
