type: object
description: Changes to an account. A field that is left out keeps its value.
additionalProperties: false
properties:
  phone:
    type: [string, integer]
    description: The business's phone number, 8 to 15 digits without a country code.
    minLength: 8
    maxLength: 15
  legal_business_name:
    type: string
    description: The business's registered name.
    minLength: 4
    maxLength: 200
  customer_facing_business_name:
    type: string
    description: The name that customers see.
    minLength: 1
    maxLength: 255
  reference_id:
    type: string
    description: Your own id for the account. For a linked account it is the account code, and has 3 to 20 characters.
    minLength: 1
    maxLength: 512
  contact_name:
    type: string
    description: Whom Razorpay should contact.
    minLength: 4
    maxLength: 255
  profile:
    $ref: ./AccountProfileInput.yaml
  legal_info:
    $ref: ./AccountLegalInfoInput.yaml
  brand:
    $ref: ./AccountBrandInput.yaml
  contact_info:
    $ref: ./AccountContactInfoInput.yaml
  apps:
    $ref: ./AccountAppsInput.yaml
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
