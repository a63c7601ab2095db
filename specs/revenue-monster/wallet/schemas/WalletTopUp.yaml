type: object
description: One attempt to add credit to the wallet.
required: [id, status, credit]
x-api:
  required: [walletId, referenceId, method, createdAt]
properties:
  id:
    type: string
    description: The top-up's id.
  walletId:
    type: string
    description: The wallet's id.
  referenceId:
    type: string
    description: The wallet's owner, as a rule the merchant's id.
  adminId:
    type: string
    description: The administrator who entered it. Empty for an online top-up.
  detail:
    type: string
    description: A note on the top-up.
  method:
    type: string
    description: How it is paid.
    x-quirk: The table spells a wallet top-up by bank as `BANKIN`, but the example has `BANK_IN`.
    x-known-values: [ONLINE, MANUAL, BANK_IN, BANKIN]
  status:
    type: string
    description: Whether it has been paid.
    x-known-values:
      IN_PROCESS: It has not been paid.
      SUCCESS: The credit was added.
  credit:
    type: integer
    description: The credit that it adds.
    x-quirk: The table calls a wallet top-up's `credit` a string, but the example has an integer.
  createdAt:
    type: string
    format: date-time
    description: When it was started.
