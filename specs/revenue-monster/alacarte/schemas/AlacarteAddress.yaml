type: object
description: Where an order goes. Text that is not known is empty.
properties:
  name:
    type: string
    description: The customer's name for the place.
  unit:
    type: string
    description: The flat or unit.
  addressLine1:
    type: string
    description: The first line.
  addressLine2:
    type: string
    description: The second line.
  postCode:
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
    description: The country.
  latitude:
    type: number
    description: The latitude in degrees, or 0 when it is not known.
  longitude:
    type: number
    description: The longitude in degrees, or 0 when it is not known.
  remark:
    type: string
    description: A note for the rider.
