type: string
description: >-
  One of `refund`, `cashback`, `payout`, `salary`, `utility bill` and `vendor bill`, or a purpose that you added on the
  dashboard.
minLength: 1
