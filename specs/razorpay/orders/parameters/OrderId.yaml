name: order_id
in: path
required: true
description: The order's id, which starts with `order_`.
schema:
  type: string
example: order_Rk7mVb3QxT9dLw
