type: object
description: A page of the wallet's history.
required: [items]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
    x-quirk: The table for the wallet's history lists `code`, but the example has none.
  cursor:
    type: string
    description: What to send as `cursor` for the next page. It is here, and not under `meta`.
  items:
    type: [array, "null"]
    description: The entries on this page. An empty page may be null.
    items:
      $ref: ./WalletEntry.yaml
