type: object
description: A purchase by the member with an id.
x-reply: SuccessResponse
additionalProperties: false
required: [type, amount, currencyType, memberId]
properties:
  type:
    type: string
    const: ID
    description: Picks the member by id.
  amount:
    $ref: ./SpendingAmountInput.yaml
  currencyType:
    type: string
    enum: [MYR]
    description: The currency of the bill.
  memberId:
    type: string
    description: The member's id.
