type: object
description: A member's postal address.
additionalProperties: false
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
  postCode:
    type: string
    description: Another spelling of `postcode`. Send only one.
    x-quirk: A member's postcode is sent as `postCode` in one sample, and as `postcode` in another and by the Go SDK.
  city:
    type: string
    description: The city.
  state:
    type: string
    description: The state.
  country:
    type: string
    description: The country's name.
