name: subscription_id
in: path
required: true
description: The subscription's id, which starts with `sub_`.
schema:
  type: string
example: sub_Rp9TfC6hZm3BqK
