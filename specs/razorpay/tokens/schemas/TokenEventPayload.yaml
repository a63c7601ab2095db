type: object
description: The token that an event is about.
required: [token]
properties:
  token:
    $ref: ./TokenEventMember.yaml
  payment:
    type: object
    description: The wrapper around the payment that saved the card. Only `token.activated` is known to have it.
    required: [entity]
    properties:
      entity:
        $ref: ../../payments/schemas/Payment.yaml
