type: object
description: The state of a token's mandate.
x-api:
  required: [status, failure_reason]
properties:
  status:
    type: [string, "null"]
    description: Where the mandate stands. Null for a saved card that has none.
    x-known-values:
      initiated: The bank has yet to answer.
      confirmed: The mandate is registered, and you can debit it.
      rejected: The registration failed.
      paused: The customer has stopped debits for now.
      resumed: The customer has lifted a pause.
      cancellation_initiated: Cancellation was asked for and is not yet confirmed.
      cancelled: The mandate has ended.
      not_applicable: The token is a saved UPI address with no mandate.
  failure_reason:
    type: [string, "null"]
    description: Why the mandate failed or ended, in words. Otherwise null.
  amount_blocked:
    type: integer
    description: What a UPI Reserve Pay mandate set aside in the customer's account, in minor units.
  amount_debited:
    type: integer
    description: How much of `amount_blocked` has been taken so far, in minor units.
