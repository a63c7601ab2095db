type: object
description: Who and where a customer is.
required: [companyName]
x-api:
  required: [preferredLanguage, marketSegment, contacts]
x-null-if-unset: [marketSubSegments, address]
properties:
  companyName:
    type: string
    description: The company's name.
  preferredLanguage:
    type: string
    description: The language of Adobe's messages, as a tag such as `en-US`.
  marketSegment:
    $ref: ../../common/schemas/MarketSegment.yaml
  marketSubSegments:
    type: array
    description: The finer kind of an education or government customer. Otherwise empty or absent.
    items:
      type: string
      x-known-values:
        K_12: A primary or secondary school.
        HIGHER_ED: A college or university.
        NON_PROFIT: A non-profit body.
        FEDERAL: A large agency of a national government.
        STATE: A large agency of a state or province.
  address:
    $ref: ../../common/schemas/Address.yaml
    description: Where the company is. A production client allows for customers without one.
  contacts:
    type: array
    description: The administrators that were set through the API. Those added in the Admin Console do not show.
    items:
      $ref: ../../common/schemas/Contact.yaml
