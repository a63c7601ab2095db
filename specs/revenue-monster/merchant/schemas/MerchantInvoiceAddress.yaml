type: object
description: The address on the invoices that a merchant receives.
properties:
  addressLine1:
    type: string
    description: The first street line.
  addressLine2:
    type: string
    description: The second street line.
  postcode:
    type: string
    description: The postal code.
  city:
    type: string
    description: The city or town.
  state:
    type: string
    description: The state or territory.
  country:
    type: string
    description: The country's name.
