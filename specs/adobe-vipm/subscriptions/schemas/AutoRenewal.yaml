type: object
description: What Adobe will do with a subscription on its renewal date.
required: [enabled]
x-api:
  required: [renewalQuantity]
x-null-if-unset: [renewalCode, flexDiscountCodes]
properties:
  enabled:
    type: boolean
    description: Whether it renews. If not, it turns inactive.
  renewalQuantity:
    type: integer
    description: How many units will renew. It follows the current quantity until a number is set.
    x-quirk: >-
      The least `renewalQuantity` is documented as 1, but a real subscription holds 0 and a production client sends
      it.
  renewalCode:
    $ref: ../../orders/schemas/RenewalCode.yaml
    description: The high-growth offer that it will renew into, if any.
  flexDiscountCodes:
    type: array
    description: The flexible discounts chosen for the renewal.
    items:
      type: string
    x-quirk: The tables type `flexDiscountCodes` as a string, but all examples have an array.
