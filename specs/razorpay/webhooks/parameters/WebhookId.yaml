name: webhook_id
in: path
required: true
description: The webhook's id, which has 14 characters and no prefix.
schema:
  type: string
example: Rq2NhW7dXs4KyB
