type: object
description: The phone number that picks a member.
additionalProperties: false
required: [countryCode, phoneNumber]
properties:
  countryCode:
    type: string
    description: The country code, without a plus sign.
  phoneNumber:
    type: string
    description: The number, without its country code.
