type: object
description: An offer on a payment or an order. On a payment it holds only its id.
required: [id]
properties:
  id:
    type: string
    description: The offer's id, which starts with `offer_`.
  entity:
    type: string
    description: The kind of entity.
  status:
    type: string
    description: Whether the offer was used.
    x-known-values: [redeemed]
  benefits:
    type: array
    description: What the customer gained.
    items:
      type: object
      properties:
        offer_type:
          type: string
          description: The kind of benefit, such as `instant_discount`.
        unit:
          type: string
          description: What `value` measures, such as `percentage`.
        value:
          type: integer
          description: The size of the benefit, as the offer defines it.
        limit_type:
          type: string
          description: How the benefit is capped, such as `flat`.
        max_discount:
          type: integer
          description: The cap, in the currency's smallest unit.
        calculated_benefit_value:
          type: integer
          description: What the benefit came to, in the currency's smallest unit.
