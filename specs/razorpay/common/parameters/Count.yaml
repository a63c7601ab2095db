name: count
in: query
description: How many items a page holds.
schema:
  type: integer
  minimum: 1
  maximum: 100
  default: 10
