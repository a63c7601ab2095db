type: object
description: A page of invoices.
x-quirk: Unlike other lists, the list of invoices has no `code`, and its `cursor` stands outside `meta`.
required: [items]
properties:
  items:
    type: array
    description: The invoices.
    items:
      $ref: ./Invoice.yaml
  cursor:
    type: string
    description: Where the next page starts. It is empty on the last.
