type: object
description: A merchant's prepaid credit with Revenue Monster.
required: [id, credit]
properties:
  id:
    type: string
    description: The wallet's id.
  referenceId:
    type: string
    description: The wallet's owner, as a rule the merchant's id.
  credit:
    type: integer
    description: The credit that is left.
