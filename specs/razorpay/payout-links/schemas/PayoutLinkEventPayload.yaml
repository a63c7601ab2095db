type: object
description: The payout link that an event is about.
required: [payout_link]
properties:
  payout_link:
    type: object
    description: The payout link, wrapped.
    required: [entity]
    properties:
      entity:
        $ref: ./PayoutLink.yaml
