type: object
description: A new owner or signatory of an account.
additionalProperties: false
required: [name, email]
properties:
  name:
    type: string
    description: The person's name, as on the PAN card.
    maxLength: 255
  email:
    type: string
    description: The person's email address, with at most 64 characters before the `@` and 68 after it.
    format: email
    maxLength: 132
  percentage_ownership:
    type: number
    description: The person's share of the business, in percent with up to two decimals.
    minimum: 0
    maximum: 100
  relationship:
    $ref: ./StakeholderRelationshipInput.yaml
  phone:
    $ref: ./StakeholderPhoneInput.yaml
  addresses:
    $ref: ./StakeholderAddressesInput.yaml
  kyc:
    $ref: ./StakeholderKycInput.yaml
  notes:
    $ref: ./StakeholderNotesInput.yaml
