name: rewardId
in: path
required: true
description: The reward's id.
schema:
  type: string
example: "1772326860123456789"
