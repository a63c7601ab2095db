type: object
description: One row of a bulk sign-up, echoed with its outcome. Empty text is left out.
x-null-if-unset: [address]
properties:
  status:
    type: string
    description: How the row went. The page shows only failed rows.
    x-known-values:
      FAILED: The person was not signed up.
  error:
    $ref: ../../common/schemas/ErrorCode.yaml
    description: Why the row failed, such as `MEMBER_REGISTERED`.
  name:
    type: string
    description: The name that was sent.
  countryCode:
    type: string
    description: The country code that was sent.
  phoneNumber:
    type: string
    description: The phone number that was sent.
  email:
    type: string
    description: The email address that was sent.
  nric:
    type: string
    description: The identity card number that was sent.
  birthDate:
    type: string
    format: date-time
    description: The date of birth.
  gender:
    type: string
    description: The gender that was sent.
  state:
    type: string
    description: The state that was sent.
  address:
    $ref: ./LoyaltyAddress.yaml
  loyaltyPoint:
    type: integer
    description: The starting points.
