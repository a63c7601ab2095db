type: object
description: What a business does, and where.
additionalProperties: false
properties:
  category:
    type: string
    description: The business's sector.
    enum:
      - ecommerce
      - education
      - financial_services
      - food
      - gaming
      - government
      - healthcare
      - housing
      - it_and_software
      - logistics
      - media_and_entertainment
      - not_for_profit
      - others
      - services
      - social
      - tours_and_travel
      - transport
      - utilities
  subcategory:
    type: string
    description: >-
      The trade within the sector, such as `grocery` under `ecommerce`. Each sector has its own values, which the
      [onboarding appendix](https://razorpay.com/docs/partners/aggregators/onboarding-api/appendix/) lists.
  business_model:
    type: string
    description: What the business sells, and how.
    minLength: 1
    maxLength: 255
  description:
    type: string
    description: An older field for the same text. Use `business_model`.
    deprecated: true
  addresses:
    type: object
    description: The business's addresses.
    additionalProperties: false
    properties:
      registered:
        $ref: ./AccountAddressInput.yaml
        description: The address in the business's registration.
      operation:
        $ref: ./AccountAddressInput.yaml
        description: The address that the business works from. KYC may need it.
