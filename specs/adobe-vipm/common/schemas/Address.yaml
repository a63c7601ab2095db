type: object
description: A postal address. A part that was not given is empty or absent.
required: [country]
x-null-if-unset: [region, addressLine2, postalCode, phoneNumber]
x-api:
  required: [city, addressLine1]
properties:
  country:
    type: string
    description: The country, as an ISO 3166-1 code.
  region:
    type: string
    description: The state or province, as the part of its ISO 3166-2 code after the hyphen.
  city:
    type: string
    description: The city. Adobe may change its case.
  addressLine1:
    type: string
    description: The street and number.
  addressLine2:
    type: string
    description: The suite, floor or the like.
  postalCode:
    type: string
    description: The postal code.
  phoneNumber:
    type: string
    description: The phone number at the address.
