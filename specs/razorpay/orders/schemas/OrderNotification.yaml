type: object
description: The notice that a customer must get before a mandate is debited.
required: [id]
properties:
  id:
    type: string
    description: The notice's id, which starts with `notification_`.
  entity:
    type: string
    const: notification
    description: The kind of entity. It comes in webhooks.
    x-webhook-only: true
  order_id:
    type: string
    description: The order that will be debited. It comes in webhooks.
    x-webhook-only: true
  token_id:
    type: string
    description: The mandate that will be debited.
  status:
    type: string
    description: Whether the notice reached the customer. It is absent on a new order.
    x-known-values: [created, delivered, failed]
  delivered_at:
    type: [integer, "null"]
    description: When the notice reached the customer, in Unix seconds. Null if it has not.
  payment_after:
    type: [integer, "null"]
    description: The earliest time for the debit, in Unix seconds.
