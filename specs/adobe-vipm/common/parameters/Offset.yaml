name: offset
in: query
description: How many items to pass over before the page starts. A value past the total is an error.
schema:
  type: integer
  minimum: 0
  default: 0
