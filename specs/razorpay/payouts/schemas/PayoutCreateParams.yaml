description: A new payout. It has either `fund_account_id` or `fund_account`.
oneOf:
  - $ref: ./SavedFundAccountPayoutCreateParams.yaml
  - $ref: ./CompositePayoutCreateParams.yaml
