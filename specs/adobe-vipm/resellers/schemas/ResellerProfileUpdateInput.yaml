type: object
description: A reseller's whole profile, which replaces the old one. The name, country and region must stay as they are.
additionalProperties: false
required: [companyName, preferredLanguage, marketSegments, address, contacts]
properties:
  companyName:
    $ref: ../../common/schemas/CompanyNameInput.yaml
  preferredLanguage:
    $ref: ../../common/schemas/LanguageInput.yaml
  marketSegments:
    type: array
    description: All its present segments, and any new ones.
    items:
      $ref: ../../common/schemas/MarketSegmentInput.yaml
    x-quirk: >-
      The page on market segments lets a reseller drop one, but the update page and the table of errors forbid it.
    minItems: 1
  address:
    $ref: ../../common/schemas/AddressInput.yaml
  contacts:
    type: array
    description: Its administrators.
    items:
      $ref: ../../common/schemas/ContactInput.yaml
    minItems: 1
