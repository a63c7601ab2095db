type: object
description: An order to pay from a member's prepaid balance.
additionalProperties: false
required: [authCode, storeId, order]
properties:
  authCode:
    type: string
    description: The text of the QR code in the member's loyalty app.
  storeId:
    type: string
    description: The store that takes the payment.
  memberProfileKeyStr:
    type: string
    description: The `key` of the member's profile. Only the Go SDK has it.
  order:
    type: object
    description: What is bought.
    additionalProperties: false
    required: [id, title, amount]
    properties:
      id:
        type: string
        maxLength: 24
        description: Your own id for the order.
      title:
        type: string
        description: A short name for the order.
      detail:
        type: string
        description: More about the order.
      additionalData:
        type: string
        description: Text of your own, which comes back with the order.
      amount:
        type: integer
        minimum: 10
        description: The sum to take, in minor units (sen).
