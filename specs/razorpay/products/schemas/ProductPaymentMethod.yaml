type: object
description: A way to pay whose instruments are plain names.
properties:
  enabled:
    type: boolean
    description: Whether it is on.
  instrument:
    type: array
    description: The providers' codes.
    items:
      type: string
