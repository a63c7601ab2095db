type: object
description: A postal address. Adobe checks that the city, region, country and postal code belong together.
additionalProperties: false
required: [country, region, city, addressLine1, postalCode]
properties:
  country:
    $ref: ./CountryInput.yaml
    description: >-
      The country, as an ISO 3166-1 code. It cannot change later. Embargoed countries are refused, and some
      territories go under their parent country, such as Guernsey under `GB`.
  region:
    type: string
    description: >-
      The state or province, as the part of its ISO 3166-2 code after the hyphen: `OR` for `US-OR`.
    maxLength: 255
  city:
    type: string
    description: The city.
    maxLength: 40
  addressLine1:
    type: string
    description: The street and number.
    maxLength: 60
  addressLine2:
    type: string
    description: The suite, floor or the like.
    maxLength: 60
  postalCode:
    type: string
    description: The postal code, in the country's own format.
    maxLength: 40
  phoneNumber:
    type: string
    description: The phone number at the address.
    maxLength: 40
