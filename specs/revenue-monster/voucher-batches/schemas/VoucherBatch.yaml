type: object
description: A stock of vouchers that share their terms.
required: [id, key, type]
x-api:
  required:
    [
      label,
      discountRate,
      imageUrl,
      quantity,
      balanceQuantity,
      usedQuantity,
      status,
      expiry,
      origin,
      isShipping,
      isDeviceRedeem,
      createdAt,
      updatedAt,
    ]
properties:
  id:
    type: string
    description: The batch's id.
  key:
    type: string
    description: What the calls on a batch take.
  label:
    type: string
    description: The name that the merchant gave the vouchers.
  type:
    $ref: ../../vouchers/schemas/VoucherType.yaml
  amount:
    type: integer
    description: The worth of each `CASH` voucher, in minor units (sen). Absent for other types.
  discountRate:
    type: integer
    description: The rate of each `DISCOUNT` voucher, in hundredths of a percent. Otherwise 0.
  minimumSpendAmount:
    type: integer
    description: The smallest bill that the vouchers apply to, in minor units (sen). Absent when there is none.
  imageUrl:
    type: string
    description: The vouchers' picture.
  quantity:
    type: integer
    description: How many vouchers the batch was made with.
  balanceQuantity:
    type: integer
    description: How many are left to issue.
  usedQuantity:
    type: integer
    description: How many have been handed out or spent.
  status:
    type: string
    description: How the making of the batch went.
    x-known-values:
      COMPLETED: Its vouchers are ready.
  reason:
    type: string
    description: Why the batch could not be made. Otherwise empty or absent.
  expiry:
    $ref: ../../vouchers/schemas/VoucherExpiry.yaml
  origin:
    $ref: ../../vouchers/schemas/VoucherOrigin.yaml
  isShipping:
    type: boolean
    description: Whether goods are sent to the holders.
  isStatic:
    type: boolean
    description: Whether all the vouchers share one code.
  staticCode:
    type: string
    description: That shared code.
  isDeviceRedeem:
    type: boolean
    description: True when only the merchant's app can spend the vouchers.
  isMarketPlace:
    type: boolean
    description: Whether the batch is offered on the voucher marketplace.
  source:
    type: string
    description: An outside source of the codes. The one example that has this field leaves it empty.
    x-quirk: A voucher batch in the example has `source`, `sourceType` and `sourcePrefix`, which no table or SDK lists.
  sourceType:
    type: string
    description: The kind of that source. It can be empty.
  sourcePrefix:
    type: string
    description: The prefix of that source. It can be empty.
  createdAt:
    type: string
    format: date-time
    description: When the batch was created.
  updatedAt:
    type: string
    format: date-time
    description: When the batch last changed.
