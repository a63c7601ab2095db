type: object
description: The downtime that an event is about.
required: [payout.downtime]
properties:
  payout.downtime:
    type: object
    description: The downtime, wrapped. The dot is part of the member's name.
    required: [entity]
    properties:
      entity:
        $ref: ./PayoutDowntime.yaml
