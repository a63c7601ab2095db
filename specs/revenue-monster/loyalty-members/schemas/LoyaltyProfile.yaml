type: object
description: A member's details and balances with one merchant. Text that is not known is empty.
x-api:
  required:
    [
      id,
      key,
      name,
      email,
      totalLoyaltyPoint,
      loyaltyPointBalance,
      spendingPoint,
      creditBalance,
      hasPinCode,
      status,
      createdAt,
      updatedAt,
    ]
x-null-if-unset: [address]
properties:
  id:
    type: string
    description: The profile's id. It is empty in every example, so take a member's id from `loyaltyMembers.list`.
  key:
    type: [string, "null"]
    description: The profile's storage key.
  name:
    type: string
    description: The member's name.
  email:
    type: string
    description: The member's email address.
  nric:
    type: string
    description: The number of the member's Malaysian identity card.
  passport:
    type: string
    description: The member's passport number. Only the Go SDK has this field.
  referralCode:
    type: string
    description: The member's referral code. Only the Go SDK has this field.
  birthDate:
    type: string
    description: The date of birth as `YYYY-MM-DD`, or `0001-01-01` when it is not known.
    x-quirk: The profile table writes `birthDate` with colons, but the examples have hyphens and no time.
  gender:
    type: string
    description: The member's gender, such as `MALE`.
  state:
    type: string
    description: The state where the member lives.
  address:
    $ref: ./LoyaltyAddress.yaml
  memberTier:
    description: The tier that the member has reached, or null.
    anyOf:
      - $ref: ./LoyaltyTier.yaml
      - type: "null"
  totalLoyaltyPoint:
    type: integer
    description: The points earned in all.
  loyaltyPointBalance:
    type: integer
    description: The points left to spend.
  spendingPoint:
    type: integer
    description: The points spent.
  creditBalance:
    type: integer
    description: The prepaid balance, in minor units (sen).
  hasPinCode:
    type: boolean
    description: Whether the member has set a PIN.
  status:
    type: string
    description: Whether the membership can be used.
    x-known-values: [ACTIVE]
  createdAt:
    type: string
    format: date-time
    description: When the member joined.
  updatedAt:
    type: string
    format: date-time
    description: When the profile last changed, or `0001-01-01T00:00:00Z` for a new one.
