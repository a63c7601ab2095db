type: object
description: A refund of one transaction.
additionalProperties: false
required: [transactionId, refund, reason]
properties:
  transactionId:
    type: string
    description: The transaction to refund.
  reason:
    type: string
    description: Why the money goes back.
  refund:
    type: object
    description: How much goes back.
    additionalProperties: false
    required: [type, currencyType, amount]
    properties:
      type:
        type: string
        description: Whether it is the whole payment or a part.
        x-quirk: The current refund page allows only `FULL`, but the older one has `PARTIAL` too, as the statuses imply.
        enum: [FULL, PARTIAL]
      currencyType:
        $ref: ./PaymentCurrencyInput.yaml
      amount:
        type: integer
        description: The refund, in minor units (sen). For `FULL`, it is the whole payment.
        minimum: 1
