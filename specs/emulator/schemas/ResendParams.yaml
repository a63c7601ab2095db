type: object
description: The event to send again.
additionalProperties: false
required: [id]
properties:
  id:
    type: string
    description: The `id` of one of its deliveries.
