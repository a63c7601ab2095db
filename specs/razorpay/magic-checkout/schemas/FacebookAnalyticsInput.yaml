type: object
description: The ids with which Facebook attributes the sale.
additionalProperties: false
properties:
  external_id:
    type: string
    description: Your own id for the visitor.
  fbp:
    type: string
    description: The pixel's browser id.
  fbc:
    type: string
    description: The click's id.
  event_source_url:
    type: string
    description: The page on which the checkout began.
