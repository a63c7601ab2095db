type: object
description: The UPI address to check.
additionalProperties: false
required: [vpa]
properties:
  vpa:
    type: string
    description: The address, in the form `name@handle`.
