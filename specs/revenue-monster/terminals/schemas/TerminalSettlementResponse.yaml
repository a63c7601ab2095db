type: object
description: A terminal's settled batch of card payments. It is not wrapped in `item`.
required: [summary]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
    description: The call was handled. It can be absent.
    x-quirk: The table gives a terminal's settlement a `code`, but the example has none.
  summary:
    type: object
    description: The batch's totals.
    properties:
      id:
        type: string
        description: The terminal's number for the settlement. Only the example shows this field.
      batchNo:
        type: string
        description: The batch's place in the terminal's sequence, padded with zeros.
      currencyType:
        type: string
        description: The currency of the total, which today is `MYR`.
      noOfTransactions:
        type: integer
        description: How many sales and voids the batch holds.
      totalSalesAmount:
        type: integer
        description: Sales less voids, in minor units (sen).
      settlementAt:
        type: string
        format: date-time
        description: When the batch was settled.
  transactions:
    type: [array, "null"]
    description: The batch's entries. A voided payment is there twice. An empty batch may be null.
    items:
      type: object
      properties:
        transactionId:
          type: string
          description: The transaction that the entry is for.
        type:
          type: string
          description: Which way the money went.
          x-known-values:
            SALE: The card was charged.
            VOID: The charge was undone.
        amount:
          type: integer
          description: The entry's size, in minor units (sen). It is positive for a void too.
        currencyType:
          type: string
          description: The entry's currency, which today is `MYR`.
          x-quirk: The table types a settled transaction's `currencyType` as an integer, but the example has a string.
        transactionAt:
          type: string
          format: date-time
          description: When the entry was made, by the terminal's clock.
