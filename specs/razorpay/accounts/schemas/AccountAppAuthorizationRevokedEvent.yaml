type: object
description: A sub-merchant withdrew your application's access.
x-quirk: Unlike other events, the published `account.app.authorization_revoked` has neither `entity` nor `payload`.
required: [event, account_id]
properties:
  entity:
    type: string
    description: The kind of entity. The published example leaves it out.
    const: event
  event:
    type: string
    description: What happened.
    const: account.app.authorization_revoked
  account_id:
    type: string
    description: The sub-merchant that withdrew its consent.
  contains:
    type: array
    description: The names of the event's entities, of which it has none.
    items:
      type: string
  created_at:
    type: integer
    description: When the event happened, in Unix seconds.
