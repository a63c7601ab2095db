type: object
description: One of many people to sign up.
additionalProperties: false
required: [name, countryCode, phoneNumber]
properties:
  name:
    type: string
    description: The member's name.
  countryCode:
    type: string
    description: The phone number's country code, without a plus sign.
  phoneNumber:
    type: string
    description: The phone number, without its country code.
  email:
    type: string
    description: The member's email address.
  nric:
    type: string
    description: The number of the member's Malaysian identity card.
  birthDate:
    type: string
    format: date-time
    description: The date of birth, as midnight UTC. The sample request leaves it out, but the reply echoes it.
  gender:
    type: string
    description: The member's gender, such as `MALE`.
  state:
    type: string
    description: The state where the member lives.
  address:
    $ref: ./LoyaltyAddressInput.yaml
  loyaltyPoint:
    type: integer
    minimum: 0
    description: The points that the member starts with.
