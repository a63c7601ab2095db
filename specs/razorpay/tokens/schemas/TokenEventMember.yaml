type: object
description: The wrapper around a token in an event.
required: [entity]
properties:
  entity:
    $ref: ./Token.yaml
