type: object
description: A top-up paid with a scanned e-wallet code.
additionalProperties: false
required: [authCode, storeId, memberId, order]
properties:
  authCode:
    type: string
    description: The 18 digits of the code that the payer shows.
  storeId:
    type: string
    description: The store that takes the payment.
  memberId:
    type: string
    description: The same id as in the path.
  order:
    type: object
    description: The top-up as an order.
    additionalProperties: false
    required: [id, amount, currencyType]
    properties:
      id:
        type: string
        maxLength: 24
        description: Your own id for the order.
      amount:
        type: integer
        minimum: 10
        description: The sum to add, in minor units (sen).
      currencyType:
        type: string
        enum: [MYR]
        description: The currency.
