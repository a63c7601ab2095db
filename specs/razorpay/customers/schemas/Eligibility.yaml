type: object
description: What lenders said about a customer.
required: [instruments]
properties:
  inquiry:
    type: string
    description: The kind of check.
    x-known-values: [affordability]
  amount:
    type: [string, integer]
    description: The amount that was checked, in paise.
    x-quirk: The table types an eligibility check's `amount` as an integer, but the samples return a string of digits.
  currency:
    type: string
    description: The ISO 4217 code of the amount's currency.
  customer:
    type: object
    description: The customer who was checked.
    properties:
      id:
        type: string
        description: The customer's id. It can lack the `cust_` prefix.
      contact:
        type: string
        description: The customer's phone number.
      ip:
        type: string
        description: The IP address that you sent.
      referrer:
        type: string
        description: The referrer that you sent.
      user_agent:
        type: string
        description: The user agent that you sent.
  instruments:
    type: array
    description: One answer for each lender and method.
    items:
      $ref: ./EligibilityInstrument.yaml
