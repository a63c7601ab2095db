type: object
description: Changes to a stakeholder. A field that is left out keeps its value.
additionalProperties: false
properties:
  name:
    type: string
    description: The person's name, as on the PAN card.
    maxLength: 255
  email:
    type: string
    description: The person's email address. Only the Route page lists it for updates.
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
