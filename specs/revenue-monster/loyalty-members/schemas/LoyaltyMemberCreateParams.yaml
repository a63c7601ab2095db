type: object
description: >-
  A person to sign up. The page marks `email`, `nric`, `birthDate`, `gender`, `point` and `address` as required too, so
  send them when you have them.
x-quirk: >-
  The page requires every field to register a member, but the Go SDK never sends `point` and leaves the rest blank when
  unset.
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
    description: The date of birth, as midnight UTC.
  gender:
    type: string
    description: The member's gender, such as `MALE`.
  point:
    type: integer
    minimum: 0
    description: The points that the member starts with.
  address:
    $ref: ./LoyaltyAddressInput.yaml
  state:
    type: string
    description: The state where the member lives. Only the Go SDK sends it.
  passport:
    type: string
    description: The member's passport number. Only the Go SDK sends it.
  referralCode:
    type: string
    description: A referral code. Only the Go SDK sends it.
  loyaltyPoint:
    type: integer
    minimum: 0
    deprecated: true
    description: What the Go SDK sends in place of `point`.
  id:
    type: string
    deprecated: true
    description: A reply field that the Go SDK also sends. Leave it out.
    x-quirk: >-
      The Go SDK registers a member with its reply type, so it also sends fields such as `id`, `credit` and `status`.
  credit:
    type: integer
    deprecated: true
    description: A reply field that the Go SDK also sends. Leave it out.
  profileImageURL:
    type: string
    deprecated: true
    description: A reply field that the Go SDK also sends. Leave it out.
  hasPinCode:
    type: boolean
    deprecated: true
    description: A reply field that the Go SDK also sends. Leave it out.
  memberTier:
    type: "null"
    deprecated: true
    description: A reply field that the Go SDK also sends. Leave it out.
  status:
    type: string
    deprecated: true
    description: A reply field that the Go SDK also sends. Leave it out.
  createdDateTime:
    type: string
    format: date-time
    deprecated: true
    description: A reply field that the Go SDK also sends. Leave it out.
