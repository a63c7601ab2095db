type: object
description: A new checkout. A list may be null, since the Go SDK sends that for one that is not set.
x-quirk: >-
  The Go SDK sends a checkout `excludeMethod`, `expiresInSeconds`, `voucher`, `source`, `inHousePromo`, `extraInfo` and
  `order.amountBreakdown`, which no page describes.
additionalProperties: false
required: [storeId, type, order, redirectUrl, notifyUrl]
properties:
  storeId:
    type: string
    description: The store that takes the payment.
  type:
    type: string
    description: Whether the page is laid out for a desktop browser or for a phone.
    enum: [WEB_PAYMENT, MOBILE_PAYMENT]
  order:
    $ref: ./OnlinePaymentOrderInput.yaml
  redirectUrl:
    type: string
    description: Where the payer's browser goes afterwards, whatever the outcome. An app's deep link works too.
  notifyUrl:
    type: string
    description: Where Revenue Monster posts the `onlinePayment.completed` callback.
  layoutVersion:
    type: string
    description: The design of the hosted page. Send `v4`, the newest, unless you need an older one.
    x-quirk: The current checkout page requires `layoutVersion`, but the older one makes it optional.
    enum: [v1, v2, v3, v4]
  method:
    type: [array, "null"]
    description: The methods to offer. Leave it out or empty to offer all that you have.
    items:
      $ref: ./CheckoutMethodInput.yaml
  excludeMethod:
    type: [array, "null"]
    description: Methods to hide.
    items:
      $ref: ./CheckoutMethodInput.yaml
  paymentOrders:
    type: [array, "null"]
    description: The order in which the page shows its tabs.
    items:
      type: string
      enum: [WALLET, ONLINE_BANKING, CARD, PAY_LATER]
  expiresInSeconds:
    type: integer
    description: How long the checkout stays open, in seconds. The Go SDK sends 600 unless told otherwise.
    minimum: 1
  customer:
    type: object
    description: Who is paying.
    additionalProperties: false
    properties:
      userId:
        type: string
        description: Your own id for the payer. It is needed when your account saves cards, which are kept under it.
      email:
        type: string
        description: The payer's email address. It may be empty.
      countryCode:
        type: string
        description: The phone number's country code, without a plus sign.
      phoneNumber:
        type: string
        description: The phone number, without its country code.
  voucher:
    $ref: ../../payments/schemas/PaymentVoucherInput.yaml
  source:
    type: string
    description: The Revenue Monster product that starts the payment, for its own use.
  inHousePromo:
    type: [array, "null"]
    description: Promotions that Revenue Monster runs, for its own use.
    items:
      $ref: ./InHousePromoInput.yaml
  extraInfo:
    type: object
    description: Additions to the order.
    additionalProperties: false
    properties:
      extraFee:
        type: [array, "null"]
        description: Fees to add.
        items:
          $ref: ./ExtraFeeInput.yaml
