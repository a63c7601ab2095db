type: object
description: A page of the wallet's top-ups. It has no `code`.
required: [items]
properties:
  cursor:
    type: string
    description: What to send as `cursor` for the next page. It is here, and not under `meta`.
  items:
    type: [array, "null"]
    description: The top-ups on this page. An empty page may be null.
    items:
      $ref: ./WalletTopUp.yaml
