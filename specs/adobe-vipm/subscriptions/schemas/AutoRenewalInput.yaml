type: object
description: Changes to how a subscription renews.
additionalProperties: false
properties:
  enabled:
    type: boolean
    description: Whether it renews. It must be on for a discount code, and cannot be turned off for a high-growth offer.
  renewalQuantity:
    type: integer
    description: >-
      How many units to renew, which can be more or fewer than now. Once set, later orders and returns leave it alone.
      A Teams product allows 10,000 at most.
    minimum: 0
    maximum: 599000
  renewalCode:
    $ref: ./RenewalCodeInput.yaml
  flexDiscountCodes:
    $ref: ../../orders/schemas/FlexDiscountCodesInput.yaml
    description: >-
      A flexible discount for the renewal, in place of any that would carry over. Only a renewal preview tells whether
      it applies.
