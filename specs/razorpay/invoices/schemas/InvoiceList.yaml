type: object
description: A page of invoices.
required: [entity, count, items]
properties:
  entity:
    type: string
    const: collection
    description: The kind of entity.
  count:
    type: integer
    description: How many items this page holds. It is not a total.
  items:
    type: array
    description: The invoices on this page.
    items:
      $ref: ./Invoice.yaml
      x-api: { form: FetchedInvoice }
