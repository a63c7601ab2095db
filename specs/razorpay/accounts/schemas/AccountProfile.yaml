type: object
description: What a business does, and where.
properties:
  category:
    type: [string, "null"]
    description: The business's sector, such as `ecommerce`.
  subcategory:
    type: [string, "null"]
    description: The trade within the sector, such as `grocery`.
  business_model:
    type: [string, "null"]
    description: What the business sells, and how.
  description:
    type: [string, "null"]
    description: An older field for the same text.
    deprecated: true
  addresses:
    description: The business's addresses.
    anyOf:
      - type: object
        title: Addresses by use
        x-null-if-unset: [registered, operation]
        properties:
          registered:
            $ref: ./AccountAddress.yaml
            description: The address in the business's registration.
          operation:
            $ref: ./AccountAddress.yaml
            description: The address that the business works from.
      - $ref: ../../common/schemas/EmptyList.yaml
