type: object
description: A passenger or hotel guest.
additionalProperties: false
properties:
  name:
    type: string
    description: The traveller's name.
  email:
    type: string
    description: The traveller's email address.
  contact:
    type: string
    description: The traveller's phone number.
  age:
    type: integer
    description: The traveller's age, in years.
    minimum: 0
  class:
    type: string
    description: The class of seat or room. The capitalised words are for rooms, and the short codes for trains.
    enum: [economy, premium_economy, business, SL, 3A, 2A, 1A, CC, others, Business, Suite, Premium, Deluxe, Standard]
  nationality:
    type: string
    description: The traveller's country, as a three-letter code.
  identity:
    type: object
    description: The numbers that identify the traveller.
    additionalProperties: false
    properties:
      unique_national_id:
        type: string
        description: A national identity number.
      tax_id:
        type: string
        description: A tax number, such as a PAN.
