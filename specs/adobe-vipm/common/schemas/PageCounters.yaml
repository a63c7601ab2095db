type: object
description: The counters of one page of a list.
required: [totalCount]
x-api:
  required: [count, offset, limit]
properties:
  totalCount:
    type: integer
    description: How many items pass the filters, over all pages.
  count:
    type: integer
    description: How many items this page holds.
  offset:
    type: integer
    description: How many items come before this page.
  limit:
    type: integer
    description: The page size that Adobe used.
