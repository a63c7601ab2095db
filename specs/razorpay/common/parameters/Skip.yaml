name: skip
in: query
description: How many items to pass over before the page starts.
schema:
  type: integer
  minimum: 0
  default: 0
