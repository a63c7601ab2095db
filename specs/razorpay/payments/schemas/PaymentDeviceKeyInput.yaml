type: object
description: The public half of the key that the 3-D Secure SDK made for this payment, as a JSON Web Key.
additionalProperties: false
required: [kty, crv, x, y]
properties:
  kty:
    type: string
    description: The kind of key.
  crv:
    type: string
    description: The curve.
  x:
    type: string
    description: The point's x coordinate.
  y:
    type: string
    description: The point's y coordinate.
