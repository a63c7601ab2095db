type: object
description: The settlement that an event is about.
required: [settlement]
properties:
  settlement:
    type: object
    description: The wrapper around the settlement.
    required: [entity]
    properties:
      entity:
        $ref: ./Settlement.yaml
