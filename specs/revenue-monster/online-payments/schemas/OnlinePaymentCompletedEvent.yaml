type: object
description: The callback for a checkout that was paid.
required: [eventType, data]
properties:
  eventType:
    type: string
    const: PAYMENT_WEB_ONLINE
    description: The kind of callback.
  data:
    $ref: ../../transactions/schemas/Transaction.yaml
    description: The payment. Compare its order's id and amount with your own before you deliver.
