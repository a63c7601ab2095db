type: object
description: A customer's whole profile. The name, country and region must stay as they are.
additionalProperties: false
required: [companyName, preferredLanguage, address, contacts]
properties:
  companyName:
    $ref: ../../common/schemas/CompanyNameInput.yaml
  preferredLanguage:
    $ref: ../../common/schemas/LanguageInput.yaml
  marketSegment:
    $ref: ../../common/schemas/MarketSegmentInput.yaml
    description: >-
      The kind of buyer. It can change only while the customer has no active subscription, and to one that the
      reseller serves.
  marketSubSegments:
    type: array
    description: >-
      The level of government, for a large government agency. The customer sets the education values itself in the
      Admin Console, so only repeat those.
    items:
      type: string
      enum: [FEDERAL, STATE, K_12, HIGHER_ED, NON_PROFIT]
  address:
    $ref: ../../common/schemas/AddressInput.yaml
  contacts:
    type: array
    description: >-
      The administrators. Each gets the welcome email again. One that is left out keeps its rights until the customer
      removes it in the Admin Console.
    items:
      $ref: ../../common/schemas/ContactInput.yaml
    x-quirk: >-
      A customer is said to need at least one contact, but the examples of three-year commitments update one with an
      empty `contacts`.
