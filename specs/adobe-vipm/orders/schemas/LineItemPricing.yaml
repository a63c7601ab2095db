type: object
description: >-
  What a line costs the partner before tax, in major units with decimals. A cancelled line's figures can be negative.
  Present only with `fetch-price`.
x-quirk: The resource page types prices as integers, but they are decimals.
x-api:
  required: [partnerPrice, discountedPartnerPrice]
properties:
  partnerPrice:
    type: number
    description: One unit for a full term, after volume discounts and before flexible ones.
  discountedPartnerPrice:
    type: number
    description: One unit for a full term, after all discounts.
  netPartnerPrice:
    type: number
    description: One unit for the days invoiced, after all discounts.
  proratedPartnerPrice:
    type: number
    description: Another name for `netPartnerPrice`.
    x-quirk: The examples for high-volume discounts have `proratedPartnerPrice` where all others have `netPartnerPrice`.
  lineItemPartnerPrice:
    type: number
    description: The whole line for the days invoiced. This is what the partner owes Adobe.
  lineItemPrice:
    type: number
    description: Another name for `lineItemPartnerPrice`.
    x-quirk: >-
      The resource page and some examples of switches have `lineItemPrice` where Adobe's own sample app reads
      `lineItemPartnerPrice`.
