type: object
description: The legal texts of a family of products.
required: [id, entity, product_name, tnc]
properties:
  id:
    type: string
    description: The id of this set of texts, which starts with `tnc_map_`.
  entity:
    type: string
    description: The kind of entity.
    const: tnc_map
  product_name:
    type: string
    description: The family of products.
  tnc:
    type: object
    description: Where to read the texts.
    properties:
      terms:
        type: string
        description: The link to the terms and conditions.
      privacy:
        type: string
        description: The link to the privacy policy.
      agreement:
        type: string
        description: The link to the merchant agreement.
  last_published_at:
    type: integer
    description: When the texts last changed, in Unix seconds.
