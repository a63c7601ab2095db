type: object
description: A stored address, and whose it is.
required: [id, entity_type, entity_id]
properties:
  id:
    type: string
    description: The address's id, with no prefix.
  entity_type:
    type: string
    description: The kind of owner.
    x-known-values: [customer]
  entity_id:
    type: string
    description: The owner's id, with no prefix.
