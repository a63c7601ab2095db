type: object
description: A mutual fund purchase inside an order.
x-null-if-unset:
  [receipt, plan, scheme, option, folio, mf_member_id, mf_user_id, mf_partner, mf_investment_type, mf_amc_code]
properties:
  type:
    type: string
    description: The kind of product.
    x-known-values: [mutual_fund]
  amount:
    type: string
    description: The purchase's share of the order in paise, as a string of digits.
  receipt:
    type: string
    description: Your own number for the purchase.
  plan:
    type: string
    description: The code of the fund's plan.
  scheme:
    type: string
    description: The code of the fund's scheme.
  option:
    type: string
    description: The code of the plan's option.
  folio:
    type: string
    description: The investor's account number with the fund.
  mf_member_id:
    type: string
    description: Your member id on the fund platform.
  mf_user_id:
    type: string
    description: The investor's id on the fund platform.
  mf_partner:
    type: string
    description: The fund platform.
    x-known-values: [cams, kfin, bse, nse]
  mf_investment_type:
    type: string
    description: How the customer invests.
    x-known-values:
      L: In one lump sum.
      S: Through a systematic investment plan.
  mf_amc_code:
    type: string
    description: The code of the asset management company.
  notes:
    $ref: ../../common/schemas/Notes.yaml
