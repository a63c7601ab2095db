type: object
description: A new refund.
additionalProperties: false
properties:
  amount:
    type: integer
    description: >-
      How much to send back, in the currency's smallest unit. By default, the whole payment. In a currency with three
      decimals, the last digit must be 0.
    x-quirk: The refund pages list an error for amounts under ₹1, and also announce that such amounts are supported.
    minimum: 1
  speed:
    type: string
    description: >-
      `normal` takes five to seven working days. `optimum` is instant where possible, and else normal. By default, the
      account's setting.
    enum: [normal, optimum]
  receipt:
    type: [string, "null"]
    description: Your own reference.
  reverse_all:
    type: [boolean, integer]
    description: >-
      Whether to first take the money back from the payment's linked accounts. A part refund can do so only when there
      is one such account. 1 and 0 stand for true and false.
    enum: [true, false, 1, 0]
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
