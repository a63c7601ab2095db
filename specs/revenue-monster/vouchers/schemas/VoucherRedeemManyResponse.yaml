type: object
description: The vouchers that one call redeemed.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: [array, "null"]
    description: The vouchers, under `item` and not `items`.
    items:
      $ref: ./Voucher.yaml
