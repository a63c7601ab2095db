type: object
description: Who lent the money, for a purchase on credit.
additionalProperties: false
properties:
  reference:
    type: string
    description: The lender's id.
  name:
    type: string
    description: The lender's name.
