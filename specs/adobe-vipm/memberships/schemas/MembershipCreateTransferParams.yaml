type: object
description: Where a VIP customer goes.
additionalProperties: false
required: [resellerId]
properties:
  resellerId:
    type: string
    description: The reseller that takes the customer on. It must serve the customer's country and segment.
    maxLength: 40
