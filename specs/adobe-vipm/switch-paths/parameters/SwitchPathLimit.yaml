name: limit
in: query
description: How many paths a page holds. Adobe states no maximum, so iteration keeps to the default.
schema:
  type: integer
  minimum: 1
  default: 20
