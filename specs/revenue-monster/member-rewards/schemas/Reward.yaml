type: object
description: A voucher, or a bundle of vouchers, that members can buy with points.
required: [id, point]
x-api:
  required: [label, imageUrl, type, isEnabled, quantity, balanceQuantity, status, createdAt, updatedAt]
properties:
  id:
    type: string
    description: The reward's id.
  label:
    type: string
    description: The reward's name.
  imageUrl:
    type: string
    description: The reward's picture. It can be empty.
  point:
    type: integer
    description: Its price in points.
  payload:
    description: Terms and contact details, or null.
    anyOf:
      - $ref: ../../vouchers/schemas/VoucherTerms.yaml
      - type: "null"
  type:
    type: string
    description: Whether it draws on a batch or a bundle. The examples leave it empty, so read `isCombo`.
    x-quirk: The table gives a reward's `type` as Combo or Batch, but every example has an empty string.
  isCombo:
    type: boolean
    description: Whether it is a bundle of vouchers.
  isShipping:
    type: boolean
    description: Whether goods are sent to the member.
  isEnabled:
    type: boolean
    description: Whether it is on offer.
  quantity:
    type: integer
    description: How many there were at first.
  balanceQuantity:
    type: integer
    description: How many are left.
  redeemQuantity:
    type: integer
    description: How many members have claimed.
    x-quirk: The table calls a reward's `redeemQuantity` a string, but the examples have an integer.
  usedQuantity:
    type: integer
    description: How many have been spent.
  limitPerUser:
    type: integer
    description: How many one member may take.
  status:
    type: string
    description: The state of the reward's stock.
    x-known-values:
      INPROGRESS: Its vouchers are being made.
      COMPLETED: Its vouchers are ready.
      FAILED: Its vouchers could not be made.
      EXPIRED: Its time ran out.
  expiredAt:
    type: string
    format: date-time
    description: When the offer ends.
  createdAt:
    type: string
    format: date-time
    description: When the reward was created.
  updatedAt:
    type: string
    format: date-time
    description: When the reward last changed.
