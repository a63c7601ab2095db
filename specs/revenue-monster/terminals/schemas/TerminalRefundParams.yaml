type: object
description: Refunds a card payment that the terminal took.
x-reply: TransactionResponse
x-quirk: The older card refund table lists the transaction's fields at the top level, but its example has them under `item`.
additionalProperties: false
required: [terminalId, type, data]
properties:
  terminalId:
    type: string
    description: The terminal that took the payment.
  type:
    type: string
    const: REFUND
    description: What the terminal is to do.
  data:
    type: object
    description: The payment, and who allows its refund.
    additionalProperties: false
    required: [transactionId, email, pin]
    properties:
      transactionId:
        type: string
        description: The transaction to refund.
      email:
        type: string
        description: The email address of the user whose PIN this is.
      pin:
        type: string
        description: That user's refund PIN, of six characters.
        minLength: 6
        maxLength: 6
      reason:
        type: string
        description: Why the money goes back.
      receiptType:
        $ref: ./TerminalReceiptTypeInput.yaml
