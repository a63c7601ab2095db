type: object
description: A new payment QR code.
additionalProperties: false
required: [storeId, type, currencyType, order]
properties:
  storeId:
    type: string
    description: The store that is paid.
  type:
    type: string
    description: Whether the code can be paid many times (`STATIC`) or once (`DYNAMIC`).
    enum: [STATIC, DYNAMIC]
  isPreFillAmount:
    type: boolean
    description: Whether the amount is fixed. If not, the payer types one.
    default: false
  amount:
    type: integer
    description: The fixed amount, in minor units (sen). With `isPreFillAmount` it is needed, and at least 10.
    minimum: 0
  currencyType:
    $ref: ../../payments/schemas/PaymentCurrencyInput.yaml
  method:
    type: [array, "null"]
    description: The wallets that can pay. The Go SDK sends null when none is named.
    x-quirk: The QR code table names methods with their region's suffix, but its example sends one without.
    items:
      anyOf:
        - $ref: ../../online-payments/schemas/CheckoutMethodInput.yaml
        - $ref: ../../payments/schemas/PaymentMethodInput.yaml
  expiry:
    type: object
    description: When the code stops working.
    additionalProperties: false
    required: [type]
    properties:
      type:
        type: string
        description: Never (`PERMANENT`), after `day` days (`DYNAMIC`), or at `expiredAt`.
        x-quirk: One table spells the expiry on a set date both `FIX` and `FIXED`, and no example settles which is right.
        enum: [PERMANENT, DYNAMIC, FIXED, FIX]
      day:
        type: integer
        description: How many days the code lasts. `DYNAMIC` needs it.
        minimum: 0
      expiredAt:
        type: string
        format: date-time
        description: When the code ends. An expiry on a set date needs it.
  redirectUrl:
    type: string
    description: Where the payer goes after paying.
  order:
    type: object
    description: What payments with this code are for.
    additionalProperties: false
    required: [title, detail]
    properties:
      title:
        type: string
        description: A short name for the order.
        maxLength: 32
      detail:
        type: string
        description: More about the order.
        maxLength: 600
      additionalData:
        type: string
        description: Your own text.
        x-quirk: The QR code table requires `order.additionalData`, but its example leaves it out.
        maxLength: 128
