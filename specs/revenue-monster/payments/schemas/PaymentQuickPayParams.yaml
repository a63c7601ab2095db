type: object
description: A charge to a wallet whose code you scanned.
additionalProperties: false
required: [authCode, storeId, ipAddress, order]
properties:
  authCode:
    type: string
    description: The text of the QR code or barcode in the payer's wallet. It works once, and not for long.
    minLength: 1
  storeId:
    type: string
    description: The store that takes the payment.
  ipAddress:
    type: string
    description: The IPv4 or IPv6 address of the till or app.
  terminalId:
    type: string
    description: The terminal that takes the payment.
    x-quirk: Only the older quick pay page lists `terminalId`; the current page and the Go SDK do not.
  order:
    $ref: ./PaymentOrderInput.yaml
  voucher:
    $ref: ./PaymentVoucherInput.yaml
  loyalty:
    $ref: ./PaymentLoyaltyInput.yaml
  extraInfo:
    type: object
    description: A membership card whose discount applies. Check it first with `memberships.verify`.
    additionalProperties: false
    required: [type, reference]
    properties:
      type:
        type: string
        const: MEMBERSHIP
        description: What `reference` is.
      reference:
        type: string
        description: The id of the payer's membership card.
