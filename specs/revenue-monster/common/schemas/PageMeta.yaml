type: object
description: Paging details. It can be empty.
properties:
  cursor:
    type: string
    description: What to send as `cursor` for the next page. Empty or absent on the last.
  count:
    type: integer
    description: How many items this page holds.
  total:
    type: integer
    description: How many items there are over all pages.
