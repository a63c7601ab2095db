type: object
description: Who and where a new reseller is.
additionalProperties: false
required: [companyName, preferredLanguage, address, contacts]
properties:
  companyName:
    $ref: ../../common/schemas/CompanyNameInput.yaml
  preferredLanguage:
    $ref: ../../common/schemas/LanguageInput.yaml
  marketSegments:
    type: array
    description: The kinds of buyer that it can sell to. The default is `COM` alone.
    items:
      $ref: ../../common/schemas/MarketSegmentInput.yaml
  address:
    $ref: ../../common/schemas/AddressInput.yaml
  contacts:
    type: array
    description: Its administrators.
    items:
      $ref: ../../common/schemas/ContactInput.yaml
    minItems: 1
