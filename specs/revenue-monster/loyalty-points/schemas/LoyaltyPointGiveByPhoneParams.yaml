type: object
description: Points for the member with a phone number.
x-reply: SuccessResponse
additionalProperties: false
required: [type, point, countryCode, phoneNumber]
properties:
  type:
    type: string
    const: PHONENUMBER
    description: Picks the member by phone number.
  point:
    type: integer
    minimum: 1
    description: How many points to give.
  countryCode:
    type: string
    description: The country code, without a plus sign.
  phoneNumber:
    type: string
    description: The number, without its country code.
