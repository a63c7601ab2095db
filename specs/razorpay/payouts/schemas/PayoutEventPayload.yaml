type: object
description: The payout that an event is about.
required: [payout]
properties:
  payout:
    type: object
    description: The payout, wrapped.
    required: [entity]
    properties:
      entity:
        $ref: ./Payout.yaml
