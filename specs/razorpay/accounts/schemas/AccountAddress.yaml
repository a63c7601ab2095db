type: object
description: An address of a business.
properties:
  street1:
    type: [string, "null"]
    description: The first street line.
  street2:
    type: [string, "null"]
    description: The second street line.
  city:
    type: [string, "null"]
    description: The city or town.
  state:
    type: [string, "null"]
    description: The state's name, in capitals.
  postal_code:
    type: [string, integer, "null"]
    description: The postal code, as text or as a number.
    x-quirk: >-
      The tables type an account's `postal_code` as an integer, but it also comes as a string, even within one reply.
  country:
    type: [string, "null"]
    description: The country, as a two-letter code.
