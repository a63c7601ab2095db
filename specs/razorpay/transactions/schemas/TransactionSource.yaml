type: object
description: A summary of what caused a transaction. `entity` tells which of the other fields come.
required: [id, entity]
x-api:
  required: [amount]
x-null-if-unset: [fund_account_id, payout_id]
properties:
  id:
    type: string
    description: The id of the payout, bank transfer or reversal.
  entity:
    type: string
    description: The kind of cause.
    x-quirk: A transaction's `source` can be a `reversal` with a `payout_id`, which no example on the pages shows.
    x-known-values:
      payout: Money that you sent.
      bank_transfer: Money added to your account.
      reversal: The money of a failed payout, returned with its fees and tax.
  amount:
    type: integer
    description: The amount transferred, in paise. A payout's leaves out the fees, and a reversal's includes them.
  mode:
    type: [string, "null"]
    description: How the money travelled.
    x-known-values: [NEFT, RTGS, IMPS, UPI, card, amazonpay]
  fund_account_id:
    type: string
    description: For a payout, the fund account that it went to.
  status:
    $ref: ../../payouts/schemas/PayoutStatus.yaml
  fees:
    type: [integer, "null"]
    description: For a payout, Razorpay's charge with tax, in paise.
  tax:
    type: [integer, "null"]
    description: For a payout, the tax within `fees`, in paise.
  fee_type:
    type: [string, "null"]
    description: For a payout, whether a special price applied. Null or empty when none did.
    x-known-values:
      free_payout: The payout was free.
      "": The usual price applied.
  utr:
    type: [string, "null"]
    description: For a payout or a reversal, the bank's reference. Null until it is known.
  notes:
    $ref: ../../common/schemas/Notes.yaml
  payout_id:
    type: string
    description: For a reversal, the payout that failed.
  payer_name:
    type: [string, "null"]
    description: For a bank transfer, the name on the sending account.
  payer_account:
    type: [string, "null"]
    description: For a bank transfer, the sending account's number.
  payer_ifsc:
    type: [string, "null"]
    description: For a bank transfer, the sending branch's code.
  bank_reference:
    type: [string, "null"]
    description: For a bank transfer, the sending bank's reference.
  created_at:
    type: integer
    description: For a payout, when it was created, in Unix seconds.
