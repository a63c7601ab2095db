type: array
description: >-
  The code of a flexible discount, from `flexDiscounts.list` or from Adobe's sales staff. Adobe takes only one.
maxItems: 1
items:
  type: string
