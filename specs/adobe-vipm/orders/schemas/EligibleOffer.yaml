type: object
description: An offer that the customer could renew into.
required: [offerId]
x-null-if-unset: [renewalCode, discountCode]
properties:
  offerId:
    type: string
    description: The offer's part number.
  renewalCode:
    $ref: ./RenewalCode.yaml
    description: The code that chooses the offer in `subscriptions.update` or `subscriptions.create`.
  eligibilityCriteria:
    type: object
    description: What the customer must do to get it.
    x-quirk: >-
      The tables type `eligibilityCriteria` as an array and `additionalCriteria` as a string, but the examples have an
      object and an array.
    x-null-if-unset: [deploymentId]
    properties:
      minQuantity:
        type: integer
        description: The fewest licences to renew, and to commit to for three years.
      additionalCriteria:
        type: array
        description: Further conditions.
        items:
          type: string
          x-known-values:
            THREE_YEAR_COMMIT: The customer needs a three-year commitment.
      deploymentId:
        type: string
        description: The deployment that the offer is for.
  discountCode:
    type: string
    description: The offer's discount code.
    x-quirk: >-
      The recommendations page gives an eligible offer `discountCode`, `quantity` and `eligibleCustomer`, which no
      other page has.
  quantity:
    type: integer
    description: The quantity that goes with `discountCode`.
  eligibleCustomer:
    type: string
    description: Who can use `discountCode`.
    x-known-values:
      ALL: Any customer.
