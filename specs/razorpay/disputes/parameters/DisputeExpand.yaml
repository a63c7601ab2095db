name: expand[]
in: query
description: Adds the disputed payment, or the dispute's balance entry with its settlement.
x-quirk: The samples of an expanded dispute wrap it in `data` beside `status_code`, as no other sample or table does.
schema:
  type: array
  items:
    type: string
    enum: [payment, transaction.settlement]
