type: object
description: >-
  One cash, discount or gift voucher from a batch. A step that it has not reached has the time `0001-01-01T00:00:00Z`.
required: [code, type]
x-api:
  required:
    [
      key,
      label,
      voucherBatchKey,
      amount,
      discountRate,
      minimumSpendAmount,
      origin,
      status,
      imageUrl,
      qrUrl,
      isShipping,
      expiry,
      isDeviceRedeem,
      assignedAt,
      redeemedAt,
      usedAt,
      createdAt,
      updatedAt,
    ]
properties:
  key:
    type: [string, "null"]
    description: The voucher's storage key. Calls take its `code` instead.
  code:
    type: string
    description: What the holder presents. It can contain `@` and `#`.
  label:
    type: string
    description: The name that the merchant gave the voucher.
  voucherBatchKey:
    type: [string, "null"]
    description: The key of the batch that it came from.
  voucherComboKey:
    type: [string, "null"]
    description: The key of the bundle that it came in. Null when it came alone.
  type:
    $ref: ./VoucherType.yaml
  amount:
    type: integer
    description: The worth of a `CASH` voucher, in minor units (sen). Otherwise 0.
  discountRate:
    type: integer
    description: The rate of a `DISCOUNT` voucher, in hundredths of a percent, so 1000 is 10%. Otherwise 0.
  minimumSpendAmount:
    type: integer
    description: The smallest bill that it applies to, in minor units (sen).
  origin:
    $ref: ./VoucherOrigin.yaml
  status:
    type: string
    description: How far the voucher has come. Redeeming means claiming it, and voiding means spending it.
    x-quirk: The pages spell an issued voucher's status as both `ISSUE` and `ISSUED`, and no example shows either.
    x-known-values:
      VALID: It is in its batch, and nobody has it yet.
      ISSUE: It has been handed out but not claimed.
      ISSUED: Another spelling of `ISSUE`.
      REDEEMED: A member has claimed it and can spend it.
      VOID: It has been spent.
      EXPIRED: Its time ran out.
      MARKET_PLACE: It has been shared with another merchant.
      COMPLETE: One page lists this state without explaining it.
  imageUrl:
    type: string
    description: The voucher's picture. Empty when it has none.
  qrUrl:
    type: string
    description: The link to show as a QR code, which a customer scans to claim the voucher. It can be empty.
  memberProfile:
    description: The member who holds the voucher. Often null, even when somebody does.
    x-quirk: The voucher tables call `memberProfile` a string, but the examples have a loyalty member or null.
    anyOf:
      - $ref: ../../loyalty-members/schemas/LoyaltyMember.yaml
      - type: "null"
  payload:
    description: Terms and contact details. Null or absent when there are none.
    anyOf:
      - $ref: ./VoucherTerms.yaml
      - type: "null"
  redemptionRuleKey:
    type: [string, "null"]
    description: The key of the reward through which it was claimed. Null or absent otherwise.
  redemptionRule:
    type: [object, "null"]
    description: The rule under which it was claimed. Every example has null or leaves it out.
    x-free-form: No page shows a redemption rule, and the Go SDK leaves it untyped.
  isShipping:
    type: boolean
    description: Whether goods are sent to the holder.
  address:
    description: Where the goods go. Null unless `isShipping` is true.
    x-quirk: >-
      A voucher's `address` is an object on the member pages but a string on the voucher pages and in the Go SDK, and
      every example has null.
    anyOf:
      - $ref: ../../loyalty-members/schemas/LoyaltyAddress.yaml
      - title: Address as text
        type: string
      - type: "null"
  expiry:
    $ref: ./VoucherExpiry.yaml
  isDeviceRedeem:
    type: boolean
    description: True when only the merchant's app can spend it, and false when the holder's own app can too.
  isMarketPlace:
    type: boolean
    description: Whether it is offered on the voucher marketplace.
  assignedAt:
    type: [string, "null"]
    format: date-time
    description: When it was issued.
  redeemedAt:
    type: [string, "null"]
    format: date-time
    description: When a member claimed it.
  usedAt:
    type: [string, "null"]
    format: date-time
    description: When it was spent.
  createdAt:
    type: [string, "null"]
    format: date-time
    description: When it was created.
  updatedAt:
    type: [string, "null"]
    format: date-time
    description: When it last changed.
