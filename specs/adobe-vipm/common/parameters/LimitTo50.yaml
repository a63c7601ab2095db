name: limit
in: query
description: How many items a page holds.
schema:
  type: integer
  minimum: 1
  maximum: 50
  default: 20
