type: array
description: The periods in which the item is sold.
x-quirk: The table shows a menu item's `schedules` as one pair of times, but the examples have a list of pairs.
items:
  type: array
  description: A start and an end.
  minItems: 2
  maxItems: 2
  items:
    type: string
    format: date-time
