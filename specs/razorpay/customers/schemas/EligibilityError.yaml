type: object
description: Why a lender declined, or why the check failed.
properties:
  code:
    type: string
    description: The class of failure, such as `GATEWAY_ERROR`.
  description:
    type: string
    description: The cause in words.
  source:
    type: string
    description: Where the cause lies, such as `gateway`.
  step:
    type: string
    description: The stage that failed, such as `inquiry`.
  reason:
    type: string
    description: A cause that a program can branch on.
    x-known-values:
      timed_out: The lender was too slow. Try again later.
      gateway_technical_error: The lender had a fault. Try again later.
      account_does_not_exist: The lender does not know the customer.
      account_blocked: The lender has blocked the customer.
      account_disabled: The lender has switched the customer's account off.
      user_not_approved: The lender has not accepted the customer.
      credit_limit_expired: The customer's credit line has lapsed.
      credit_limit_exhausted: The customer has no credit left.
      credit_limit_inactive: The customer's credit line is not in force.
      min_amt_required: The amount is too small for this lender.
      max_amt_limit: The amount is too large for this lender.
      eligibility_check_within_payment_flow: This lender decides only during the payment.
      transaction_suspended: The lender has paused your business's payments.
      merchant_account_disabled: The lender has switched your business off.
