name: payment_id
in: path
required: true
description: The payment's id, which starts with `pay_`.
schema:
  type: string
example: pay_Rk7nC5hYp2WsJe
