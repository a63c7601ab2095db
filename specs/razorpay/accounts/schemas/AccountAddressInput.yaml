type: object
description: An address of a business.
additionalProperties: false
properties:
  street1:
    type: string
    description: The first street line.
    maxLength: 100
  street2:
    type: string
    description: The second street line.
    maxLength: 100
  city:
    type: string
    description: The city or town.
    maxLength: 100
  state:
    type: string
    description: The state, by name or by Razorpay's two-letter code.
    minLength: 2
    maxLength: 32
  postal_code:
    type: [string, integer]
    description: The six-digit postal code.
    pattern: ^\d{6}$
    minimum: 100000
    maximum: 999999
  country:
    type: string
    description: The country, as a code in capitals (`IN`) or a name in lower case (`india`).
    minLength: 2
    maxLength: 64
