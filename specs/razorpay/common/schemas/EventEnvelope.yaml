type: object
description: What each webhook holds around its payload.
required: [entity, event, payload]
properties:
  entity:
    type: string
    const: event
    description: The kind of entity.
  account_id:
    type: string
    description: The account that the event belongs to. For a partner, this is the sub-merchant.
  event:
    type: string
    description: What happened.
  contains:
    type: array
    description: The names of the members of `payload`.
    items:
      type: string
  created_at:
    type: integer
    description: When the event happened, in Unix seconds.
