type: object
description: A page of payment links.
x-quirk: Payment links are listed under `payment_links`, with none of the `entity`, `count` and `items` of other lists.
required: [payment_links]
properties:
  payment_links:
    type: array
    description: The links on this page.
    items:
      $ref: ./PaymentLink.yaml
