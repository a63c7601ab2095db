type: object
description: A stakeholder's home address.
properties:
  street:
    type: [string, "null"]
    description: The street lines.
  city:
    type: [string, "null"]
    description: The city or town.
  state:
    type: [string, "null"]
    description: The state.
  postal_code:
    type: [string, integer, "null"]
    description: The postal code. The Node SDK also types it as a number.
  country:
    type: [string, "null"]
    description: The country, as a two-letter code in either case.
