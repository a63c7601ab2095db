type: object
description: What the customer gets under a rule.
required: [offer_type]
properties:
  offer_type:
    $ref: ./OfferBenefitType.yaml
  limit_type:
    type: string
    description: Whether `value` is exact or a ceiling.
    x-known-values: [flat, up_to]
  unit:
    type: string
    description: What `value` counts.
    x-known-values: [percentage, absolute]
  value:
    type: integer
    description: The size of the benefit.
  max_discount:
    type: integer
    description: The most that it can come to, in the currency's smallest unit.
  calculated_benefit_value:
    type: integer
    description: What it comes to on this order, in the currency's smallest unit.
  tenures:
    type: array
    description: The instalment plans that it covers.
    items:
      x-free-form: The page shows only an empty list.
