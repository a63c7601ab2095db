type: object
description: A member of the loyalty programme, as the merchant sees them. Text that is not known is empty.
required: [id]
x-api:
  required: [name, email, countryCode, phoneNumber, loyaltyPoint, status, createdAt]
x-null-if-unset: [address]
properties:
  id:
    type: string
    description: The member's id.
  name:
    type: string
    description: The member's name.
  email:
    type: string
    description: The member's email address.
  countryCode:
    type: string
    description: The phone number's country code, without a plus sign.
  phoneNumber:
    type: string
    description: The phone number, without its country code.
  nric:
    type: string
    description: The number of the member's Malaysian identity card.
  passport:
    type: string
    description: The member's passport number. Only the Go SDK has this field.
  gender:
    type: string
    description: The member's gender, such as `MALE`.
  birthDate:
    type: string
    format: date-time
    description: The date of birth, or `0001-01-01T00:00:00Z` when it is not known.
  state:
    type: string
    description: The state where the member lives.
  address:
    $ref: ./LoyaltyAddress.yaml
  profileImageUrl:
    type: string
    description: The member's picture.
  referralCode:
    type: string
    description: The member's referral code. Only the Go SDK has this field.
  loyaltyPoint:
    type: integer
    description: The member's points.
  credit:
    type: integer
    description: The member's prepaid balance, in minor units (sen). It can be absent.
  hasPinCode:
    type: boolean
    description: Whether the member has set a PIN.
  memberTier:
    description: The tier that the member has reached, or null.
    anyOf:
      - $ref: ./LoyaltyTier.yaml
      - type: "null"
  status:
    type: string
    description: Whether the membership can be used.
    x-known-values: [ACTIVE]
  createdAt:
    type: string
    format: date-time
    description: When the member joined.
    x-quirk: The Go SDK reads a member's joining time from `createdDateTime`, but every example has `createdAt`.
