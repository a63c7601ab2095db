type: object
description: A price and how often it is charged. Subscriptions bill by a plan, which cannot be changed once made.
required: [id, entity, period, interval, item, created_at]
x-api:
  required: [notes]
properties:
  id:
    type: string
    description: The plan's id, which starts with `plan_`.
  entity:
    type: string
    const: plan
    description: The kind of entity.
  period:
    type: string
    description: The unit in which a billing cycle is measured.
    x-known-values: [daily, weekly, monthly, quarterly, yearly]
  interval:
    type: integer
    description: How many periods make one billing cycle.
  item:
    $ref: ../../items/schemas/Item.yaml
    description: The plan's name, and its price for one cycle.
    x-quirk: The page types a plan's `item` as an array, but it is one object.
  notes:
    $ref: ../../common/schemas/Notes.yaml
  created_at:
    type: integer
    description: When the plan was created, in Unix seconds.
