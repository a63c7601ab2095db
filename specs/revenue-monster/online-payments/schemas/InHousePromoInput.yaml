type: object
description: A promotion that Revenue Monster runs on a checkout.
additionalProperties: false
properties:
  label:
    type: string
    description: The promotion's name.
  uniqueId:
    type: string
    description: The promotion's id. A transaction spells the same field `uniqueID`.
  source:
    type: string
    description: The product that runs it.
  amount:
    type: integer
    description: Its value, in minor units (sen).
    minimum: 0
