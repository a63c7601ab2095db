type: object
description: A stakeholder's addresses.
additionalProperties: false
properties:
  residential:
    type: object
    description: The home address.
    additionalProperties: false
    properties:
      street:
        type: string
        description: The street lines.
        minLength: 10
        maxLength: 255
      city:
        type: string
        description: The city or town.
        minLength: 2
        maxLength: 32
      state:
        type: string
        description: The state.
        minLength: 2
        maxLength: 32
      postal_code:
        type: [string, integer]
        description: The postal code. The Node SDK also allows a number.
        minLength: 2
        maxLength: 10
      country:
        type: string
        description: The country, as a code in capitals (`IN`) or a name in lower case (`india`).
        minLength: 2
        maxLength: 64
