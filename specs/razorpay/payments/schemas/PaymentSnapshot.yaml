type: object
description: A payment as it was when the event happened. It may have changed since.
required: [entity]
properties:
  entity:
    $ref: ./Payment.yaml
