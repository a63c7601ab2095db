type: object
description: Who and where a new customer is.
additionalProperties: false
required: [companyName, preferredLanguage, address, contacts]
properties:
  companyName:
    $ref: ../../common/schemas/CompanyNameInput.yaml
  preferredLanguage:
    $ref: ../../common/schemas/LanguageInput.yaml
  marketSegment:
    $ref: ../../common/schemas/MarketSegmentInput.yaml
    description: The kind of buyer, which the reseller must serve. The default is `COM`.
  marketSubSegments:
    type: array
    description: The level of government, which a large government agency must give.
    items:
      type: string
      enum: [FEDERAL, STATE]
    x-quirk: >-
      The page on market segments calls `marketSubSegments` read-only, but a new large government agency must send it.
  address:
    $ref: ../../common/schemas/AddressInput.yaml
  contacts:
    type: array
    description: The administrators. Each gets a welcome email.
    items:
      $ref: ../../common/schemas/ContactInput.yaml
    minItems: 1
