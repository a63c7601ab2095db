type: object
description: A postal address. Cross-border payments need its lines, city, state, postal code and country, in Latin letters.
additionalProperties: false
properties:
  name:
    type: string
    description: The addressee.
  contact:
    type: string
    description: The addressee's phone number.
    maxLength: 15
  line1:
    type: string
    description: The first street line.
  line2:
    type: string
    description: The second street line.
  landmark:
    type: string
    description: A well-known place nearby.
  city:
    type: string
    description: The city or town.
  state:
    type: string
    description: The state or province.
  zipcode:
    type: string
    description: The postal code.
  country:
    type: string
    description: The country, as a three-letter code such as `IND`.
  tag:
    type: string
    description: A label for the address, such as `Home`.
    maxLength: 40
  latitude:
    type: [number, string, "null"]
    description: The latitude, in decimal degrees.
    pattern: ^-?\d+(\.\d+)?$
  longitude:
    type: [number, string, "null"]
    description: The longitude, in decimal degrees.
    pattern: ^-?\d+(\.\d+)?$
