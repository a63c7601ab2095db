type: object
description: >-
  A mutual fund purchase. Brokers and distributors must give `amount`, `receipt` and the `mf_` fields for regulatory
  reports, though Razorpay does not check that they do.
additionalProperties: false
required: [type]
properties:
  type:
    type: string
    description: The kind of product.
    enum: [mutual_fund]
  amount:
    type: string
    description: The purchase's share of the order in paise, as a string of digits.
    pattern: ^\d+$
  receipt:
    type: string
    description: Your own number for the purchase.
  plan:
    type: string
    description: The code of the fund's plan.
  scheme:
    type: string
    description: The code of the fund's scheme. Registrars need it.
  option:
    type: string
    description: The code of the plan's option.
  folio:
    type: string
    description: The investor's account number with the fund.
  mf_member_id:
    type: string
    description: Your member id on the fund platform.
    maxLength: 20
  mf_user_id:
    type: string
    description: The investor's id on the fund platform.
    maxLength: 10
  mf_partner:
    type: string
    description: The fund platform.
    enum: [cams, kfin, bse, nse]
  mf_investment_type:
    type: string
    description: "`L` for a lump sum, or `S` for a systematic investment plan."
    enum: [L, S]
  mf_amc_code:
    type: string
    description: The code of the asset management company. Registrars need it.
    maxLength: 5
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
