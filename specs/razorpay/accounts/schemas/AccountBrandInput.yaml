type: object
description: How a business looks to its customers.
additionalProperties: false
properties:
  color:
    type: string
    description: The brand's colour, as six hex digits without `#`.
    pattern: ^[0-9A-Fa-f]{6}$
