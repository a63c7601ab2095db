name: refund_id
in: path
required: true
description: The refund's id, which starts with `rfnd_`.
schema:
  type: string
example: rfnd_Rm2XaG6tNc8KqZ
