type: object
description: An instalment plan that a bank offers.
properties:
  duration:
    type: integer
    description: How many months the plan runs.
  interest:
    type: number
    description: The yearly interest, in percent.
  subvention:
    type: string
    description: Who bears the interest.
    x-known-values: [customer, merchant]
  min_amount:
    type: integer
    description: The smallest payment that can be split, in paise.
  merchant_payback:
    type: string
    description: The percentage of the amount that you give up if you bear the interest.
  processing_fee_plan:
    type: object
    description: What the bank charges to set up the plan.
    properties:
      type:
        type: string
        description: Whether the charge uses `amount`, `percentage` or both.
        x-known-values: [fixed, percentage, combination]
      amount:
        type: integer
        description: The fixed charge, in paise.
      percentage:
        type: number
        description: The charge as a percentage of the payment.
