type: object
description: Stops the wallet payment that the terminal is waiting for.
x-reply: SuccessResponse
additionalProperties: false
required: [terminalId, type]
properties:
  terminalId:
    type: string
    description: The terminal that is waiting.
  type:
    type: string
    const: CANCEL
    description: What the terminal is to do.
