type: object
description: The address that the customer's bank has on file.
x-quirk: A billing address's postal code is `postal_code` in the samples for ACH and `zipcode` in those for cards.
additionalProperties: false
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
  state:
    type: string
    description: The state or province.
  postal_code:
    type: string
    description: The postal code, for an ACH payment.
  zipcode:
    type: string
    description: The postal code, for a card.
  country:
    type: string
    description: The country's code.
