type: object
description: Who and where a reseller is.
required: [companyName]
x-api:
  required: [preferredLanguage, marketSegments, address, contacts]
properties:
  companyName:
    type: string
    description: The company's name.
  preferredLanguage:
    type: string
    description: The language of Adobe's messages, as a tag such as `en-US`.
  marketSegments:
    type: array
    description: The kinds of buyer that it can sell to.
    items:
      $ref: ../../common/schemas/MarketSegment.yaml
  address:
    $ref: ../../common/schemas/Address.yaml
  contacts:
    type: array
    description: Its administrators.
    items:
      $ref: ../../common/schemas/Contact.yaml
