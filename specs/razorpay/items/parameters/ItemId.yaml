name: item_id
in: path
required: true
description: The item's id, which starts with `item_`.
schema:
  type: string
example: item_Rk7PdV3mYs9QeB
