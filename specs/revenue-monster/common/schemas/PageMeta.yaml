type: object
description: Paging details. It can be empty.
properties:
  cursor:
    type: string
    description: What to send as `cursor` for the next page. Empty or absent on the last.
    x-quirk: The table for the list of stores types `meta.cursor` as an integer, but examples and the Go SDK have a string.
  count:
    type: integer
    description: How many items this page holds.
  total:
    type: integer
    description: How many items there are over all pages. Few lists give it.
