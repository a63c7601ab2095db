type: object
description: What a line costs the partner before tax, in major units with decimals. Present only with `fetch-price`.
x-quirk: The resource page types prices as integers, but they are decimals.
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
  lineItemPartnerPrice:
    type: number
    description: The whole line for the days invoiced. This is what the partner owes Adobe.
