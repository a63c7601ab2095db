type: object
description: The payment to undo.
additionalProperties: false
required: [orderId]
properties:
  orderId:
    type: string
    description: Your id for the order, not the transaction's id.
    minLength: 1
    maxLength: 24
