type: object
description: An outlet, physical or online, that takes a merchant's payments. Address fields that were never set are empty.
required: [id]
x-api:
  required:
    [
      name,
      addressLine1,
      addressLine2,
      postCode,
      city,
      state,
      country,
      countryCode,
      phoneNumber,
      geoLocation,
      status,
      createdAt,
      updatedAt,
    ]
properties:
  id:
    type: string
    description: The store's id. Keep it a string; it is too long for a number.
  merchantSettlementId:
    type: string
    description: The settlement account that receives the store's takings. It can be empty or absent.
  isDefault:
    type: boolean
    description: Whether this is the store that was made at sign-up, which cannot be deleted. It can be absent.
    x-quirk: The store tables type `isDefault` as a string but show it as `true`, and the examples and the Go SDK lack it.
  name:
    type: string
    description: The store's name.
  imageUrl:
    type: string
    description: The store's picture. It can be absent.
  addressLine1:
    type: string
    description: The first street line.
  addressLine2:
    type: string
    description: The second street line.
  postCode:
    type: string
    description: The postal code. A merchant spells the same field `postcode`.
  city:
    type: string
    description: The city or town.
  state:
    type: string
    description: The state or territory.
  country:
    type: string
    description: The country's name.
  countryCode:
    type: string
    description: The phone number's country code, without a plus sign.
  phoneNumber:
    type: string
    description: The phone number, without its country code.
  geoLocation:
    type: object
    description: Where the store is. Both values are 0 when no position was set.
    x-quirk: >-
      Two store tables name the coordinates `Lat` and `Lng`, but the examples and the Go SDK have `latitude` and
      `longitude`.
    x-api:
      required: [latitude, longitude]
    properties:
      latitude:
        type: number
        description: Degrees north of the equator.
      longitude:
        type: number
        description: Degrees east of Greenwich.
  status:
    type: string
    description: Whether the store is in use.
    x-known-values: [ACTIVE]
  createdAt:
    type: string
    format: date-time
    description: When the store was created.
  updatedAt:
    type: string
    format: date-time
    description: When the store last changed.
