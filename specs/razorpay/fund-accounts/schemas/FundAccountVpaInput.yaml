type: object
description: A UPI id to pay into.
additionalProperties: false
required: [address]
properties:
  address:
    type: string
    description: The UPI id, made of letters, digits, full stops, hyphens and one `@`.
    pattern: ^[^@]+@[^@]+$
    minLength: 3
    maxLength: 100
