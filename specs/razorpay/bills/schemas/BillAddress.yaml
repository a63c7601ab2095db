type: object
description: An address on a bill.
x-null-if-unset:
  [customer_name, contact, gstin, pan, address_line_1, address_line_2, landmark, city, province, pin_code, country]
properties:
  customer_name:
    type: string
    description: The addressee's name.
  contact:
    type: string
    description: The addressee's mobile number.
  gstin:
    type: string
    description: The addressee's GST number.
  pan:
    type: string
    description: The addressee's income tax number (PAN).
  address_line_1:
    type: string
    description: The first street line.
  address_line_2:
    type: string
    description: The second street line.
  landmark:
    type: string
    description: A well-known place nearby.
  city:
    type: string
    description: The city or town.
  province:
    type: string
    description: The state or province.
  pin_code:
    type: string
    description: The postal code.
  country:
    type: string
    description: The country.
