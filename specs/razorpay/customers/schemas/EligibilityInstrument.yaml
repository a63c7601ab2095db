type: object
description: One lender's answer for one payment method.
required: [method]
properties:
  method:
    type: string
    description: The payment method.
    x-known-values: [emi, cardless_emi, paylater]
  provider:
    type: string
    description: The lender's code, for `cardless_emi` and `paylater`.
  issuer:
    type: string
    description: The bank's code, for `emi`.
  type:
    type: string
    description: The kind of card, for `emi`.
    x-known-values: [debit]
  eligibility_req_id:
    type: string
    description: The check's id, which `customers.getEligibility` takes.
  eligibility:
    type: object
    description: The answer.
    required: [status]
    properties:
      status:
        type: string
        description: Whether the customer can use this instrument.
        x-known-values:
          eligible: The lender approves the amount.
          ineligible: The lender declines.
          pending: The lender has not answered yet.
          failed: The check broke down, and you can make a new one.
      error:
        $ref: ./EligibilityError.yaml
