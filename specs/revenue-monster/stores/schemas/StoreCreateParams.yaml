type: object
description: A new store.
additionalProperties: false
required: [name, addressLine1, postCode, city, state, country, countryCode, phoneNumber]
properties:
  name:
    type: string
    description: The store's name.
  merchantSettlementId:
    type: string
    description: The settlement account that is to receive the store's takings.
  addressLine1:
    type: string
    description: The first street line.
  addressLine2:
    type: string
    description: The second street line.
  postCode:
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
  countryCode:
    type: string
    description: The phone number's country code, without a plus sign.
  phoneNumber:
    type: string
    description: The phone number, without its country code.
  geoLocation:
    $ref: ./StoreLocationInput.yaml
