type: object
description: An address to print on an invoice.
additionalProperties: false
required: [line1, city, zipcode, state, country]
properties:
  line1:
    type: string
    description: The first street line.
  line2:
    type: string
    description: The second street line.
  city:
    type: string
    description: The city or town.
  zipcode:
    type: [string, integer]
    description: The postal code. The page gives a string, and the Node SDK also allows a number.
  state:
    type: string
    description: The state or province.
  country:
    type: string
    description: The country, such as `IN`, in either case.
