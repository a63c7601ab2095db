type: object
description: A member's postal address. A part that is not known is empty or absent.
properties:
  addressLine1:
    type: string
    description: The first line.
  addressLine2:
    type: string
    description: The second line.
  postcode:
    type: string
    description: The postcode.
  city:
    type: string
    description: The city.
  state:
    type: string
    description: The state.
  country:
    type: string
    description: The country's name.
