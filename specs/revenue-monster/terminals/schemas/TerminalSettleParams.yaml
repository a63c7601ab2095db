type: object
description: Closes the terminal's batch of card payments and sends it to the acquirer.
x-reply: TerminalSettlementResponse
additionalProperties: false
required: [terminalId, type]
properties:
  terminalId:
    type: string
    description: The terminal whose batch to settle.
  type:
    type: string
    const: SETTLEMENT
    description: What the terminal is to do.
  data:
    type: object
    description: What to print.
    additionalProperties: false
    properties:
      receiptType:
        $ref: ./TerminalReceiptTypeInput.yaml
        description: "`1` prints the batch's summary and details, and `3` settles without printing."
