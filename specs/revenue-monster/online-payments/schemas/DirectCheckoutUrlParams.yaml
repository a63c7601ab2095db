type: object
description: Asks for a link to the wallet, bank or card page. The Go SDK sends null for the settings that it does not use.
x-reply: DirectCheckoutUrlResponse
additionalProperties: false
required: [checkoutId, type, method]
properties:
  checkoutId:
    type: string
    description: The open checkout.
  type:
    type: string
    const: URL
    description: What to get back.
  method:
    description: How the payer pays.
    anyOf:
      - $ref: ./CheckoutMethodInput.yaml
      - title: Device wallet
        type: string
        description: A wallet on the payer's device, which also needs `wallet`.
        enum: [APPLE_PAY, GOOGLE_PAY]
  fpx:
    type: [object, "null"]
    description: The payer's bank. `FPX_MY` needs it.
    additionalProperties: false
    required: [bankCode]
    properties:
      bankCode:
        type: string
        description: A code from `onlinePayments.listFpxBanks`.
  gobiz:
    type: [object, "null"]
    description: Settings for `GOBIZ_MY` and `PAYDEE_MY`.
    additionalProperties: false
    required: [type]
    properties:
      type:
        type: string
        description: Whether to take a card (`UNIVERSAL_PAYMENT`) or to debit a bank account.
        x-quirk: Only the older direct checkout page has `gobiz.bankCode` and the type `DIRECT_DEBIT`.
        enum: [UNIVERSAL_PAYMENT, DIRECT_DEBIT]
      bankCode:
        type: string
        description: The bank to debit. `DIRECT_DEBIT` needs it.
  card:
    description: The card to charge through `GOBIZ_MY`.
    x-quirk: The Go SDK and the older direct checkout page take a `card`, which the current page omits.
    anyOf:
      - $ref: ./DirectCheckoutCardInput.yaml
      - type: "null"
  wallet:
    type: object
    description: What Apple Pay or Google Pay handed to your page.
    x-quirk: >-
      Apple Pay and Google Pay are in neither the direct checkout page nor the Go SDK, and their fields here follow an
      integrator's notes.
    additionalProperties: false
    required: [token]
    properties:
      token:
        type: string
        description: The wallet's payment token, unchanged.
