type: object
description: A QR code that payers scan to pay a store.
required: [code, qrCodeUrl, type, status]
x-api:
  required: [isPreFillAmount, amount, currencyType, platform, method, expiry, createdAt, updatedAt]
x-null-if-unset: [store, order]
properties:
  code:
    type: string
    description: The key that names this QR code.
  qrCodeUrl:
    type: string
    description: The link to draw as a QR code.
  storeId:
    type: string
    description: The store that is paid. A reply has either this or `store`.
    x-quirk: The example of reading a QR code has `storeId`, but the Go SDK expects `store` and `order` there.
  store:
    $ref: ../../stores/schemas/Store.yaml
    description: The store that is paid. A reply has either this or `storeId`.
  type:
    type: string
    description: How often the code can be paid.
    x-quirk: The tables give a QR code's `type` the values of its expiry, but the examples have `STATIC` and `DYNAMIC`.
    x-known-values:
      STATIC: Any number of times.
      DYNAMIC: Once.
  status:
    type: string
    description: Whether the code can still be paid.
    x-known-values:
      VALID: It can.
      REDEEMED: It was for one payment, which has been made.
  isPreFillAmount:
    type: boolean
    description: Whether the amount is fixed. If not, the payer types one.
  amount:
    type: integer
    description: The fixed amount, in minor units (sen).
  currencyType:
    type: string
    description: The currency of the amount, which today is `MYR`.
  platform:
    type: string
    description: Where the code was made.
    x-known-values:
      OPEN_API: Through this API.
      PORTAL: In the merchant portal.
  method:
    type: [array, "null"]
    description: The wallets that can pay, with or without their region's suffix.
    items:
      type: string
  expiry:
    type: object
    description: When the code stops working.
    x-api:
      required: [type, day, expiredAt]
    properties:
      type:
        type: string
        description: How the end is set.
        x-known-values:
          PERMANENT: There is none.
          DYNAMIC: By a number of days.
          FIXED: By a date.
          FIX: By a date, as some tables spell it.
      day:
        type: integer
        description: The number of days for `DYNAMIC`, else 0.
      expiredAt:
        type: string
        format: date-time
        description: The end itself. A permanent code shows the last second of 2050.
  redirectUrl:
    type: string
    description: Where the payer goes after paying. It can be absent.
  order:
    type: object
    description: What payments with this code are for. It can be absent.
    properties:
      title:
        type: string
        description: A short name for the order.
      detail:
        type: string
        description: More about the order.
      additionalData:
        type: string
        description: Your own text, as you sent it.
  createdAt:
    type: string
    format: date-time
    description: When the code was created.
  updatedAt:
    type: string
    format: date-time
    description: When the code last changed.
