type: object
description: The charges that are to fail.
additionalProperties: false
required: [id]
properties:
  id:
    type: string
    description: The id of the Razorpay subscription or saved token, or of the Revenue Monster customer.
  times:
    type: integer
    description: How many attempts fail. With 0, those that were asked for earlier succeed after all.
    minimum: 0
    default: 1
