type: object
description: A reply that holds a link for the payer.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: object
    description: Where the payer goes next.
    required: [type, url]
    properties:
      type:
        type: string
        description: What the reply holds.
        x-quirk: The FPX table gives the reply's `type` as `QRCODE`, though the reply holds a link.
        x-known-values: [URL]
      url:
        type: string
        description: The page of the wallet, bank or card acquirer.
      action:
        type: string
        description: What happens on that page. It comes only with some card and device wallet payments.
        x-known-values:
          3DS_CHALLENGE: The card's issuer checks the payer.
      checkoutId:
        type: string
        description: The code for the card form. It comes only with `MASTERCARD_MY`.
      transaction:
        description: The payment, where one was made at once.
        x-quirk: The Go SDK reads a `transaction` from a direct checkout's reply, which no page describes.
        anyOf:
          - $ref: ../../transactions/schemas/Transaction.yaml
          - type: "null"
