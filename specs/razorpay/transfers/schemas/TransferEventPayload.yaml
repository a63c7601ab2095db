type: object
description: The transfer that an event is about.
required: [transfer]
properties:
  transfer:
    type: object
    description: The wrapper around the transfer.
    required: [entity]
    properties:
      entity:
        $ref: ./Transfer.yaml
