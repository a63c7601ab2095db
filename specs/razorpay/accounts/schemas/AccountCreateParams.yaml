type: object
description: A new sub-merchant or linked account.
additionalProperties: false
required: [email, phone, legal_business_name, business_type, profile]
properties:
  type:
    type: string
    description: The kind of account. `route` makes a linked account; partners leave it out to make a sub-merchant.
    enum: [standard, route]
  email:
    type: string
    description: The business's email address, which no other account may have.
    format: email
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
    description: The name that customers see. A linked account takes its legal name by default.
    minLength: 1
    maxLength: 255
  business_type:
    $ref: ./AccountBusinessTypeInput.yaml
  reference_id:
    type: string
    description: Your own id for the account. For a linked account it is the account code, and has 3 to 20 characters.
    minLength: 1
    maxLength: 512
  contact_name:
    type: string
    description: Whom Razorpay should contact. Activation needs it.
    x-quirk: >-
      The table for a new account marks `contact_name` as mandatory, yet products list it as a missing field on accounts
      that exist.
    minLength: 4
    maxLength: 255
  profile:
    $ref: ./AccountProfileInput.yaml
    description: >-
      What the business does, and where. A new account needs a category, a subcategory and a registered address.
  legal_info:
    $ref: ./AccountLegalInfoInput.yaml
  brand:
    $ref: ./AccountBrandInput.yaml
  contact_info:
    $ref: ./AccountContactInfoInput.yaml
  apps:
    $ref: ./AccountAppsInput.yaml
  no_doc_onboarding:
    type: boolean
    description: >-
      Whether to use Xpress onboarding, which lets a sub-merchant take payments up to a limit before its documents are
      in.
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
