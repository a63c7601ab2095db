type: object
description: Money sent from your RazorpayX account to a fund account.
required: [id, entity, amount, currency, status, created_at]
x-api:
  required: [fees, tax, purpose, mode, utr, reference_id, narration, batch_id, notes, fund_account_id]
x-null-if-unset: [customer_id, fund_account, queueing_details, error]
properties:
  id:
    type: string
    description: The payout's id, which starts with `pout_`.
  entity:
    type: string
    const: payout
    description: The kind of entity.
  customer_id:
    type: string
    description: The customer whose wallet the money comes from. Only a payout from a customer's wallet has it.
  fund_account_id:
    type: string
    description: The fund account that receives the money.
  fund_account:
    $ref: ../../fund-accounts/schemas/FundAccount.yaml
    description: That fund account, in the reply to a composite payout and in some webhooks.
  amount:
    type: integer
    description: The amount that the recipient gets, in paise.
  currency:
    type: string
    description: The currency, which is `INR`.
  fees:
    type: [integer, "null"]
    description: Razorpay's charge on top of the amount, tax included, in paise. It is set once processing starts.
  tax:
    type: [integer, "null"]
    description: The tax within `fees`, in paise. It is set once processing starts.
  fee_type:
    type: [string, "null"]
    description: Whether a special price applied. Null or empty when none did.
    x-known-values:
      free_payout: The payout was free.
      "": The usual price applied.
  status:
    $ref: ./PayoutStatus.yaml
  status_details:
    description: Why the payout has its status. At first this is null, or its members are.
    anyOf:
      - $ref: ./PayoutStatusDetails.yaml
      - type: "null"
  status_details_id:
    type: [string, "null"]
    description: The id of the latest status details. Null before there are any.
  purpose:
    type: string
    description: What the payout is for, as one of the standard purposes or one of your own.
  mode:
    type: [string, "null"]
    description: How the money travels.
    x-known-values: [NEFT, RTGS, IMPS, UPI, card, amazonpay]
  utr:
    type: [string, "null"]
    description: The bank's reference for the transfer, or an Amazon Pay gift card's id. Null until it is known.
  reference_id:
    type: [string, "null"]
    description: Your own reference for the payout. Null when none was given.
  narration:
    type: [string, "null"]
    description: The text for the bank statement.
  debit_account_number:
    type: [string, "null"]
    description: The account of yours that paid.
    x-quirk: Examples of payouts that have not been sent show `debit_account_number` as the string `"null"`.
  batch_id:
    type: [string, "null"]
    description: The bulk upload that made the payout. Null otherwise.
  merchant_id:
    type: string
    description: Your Razorpay account's id, without the `acc_` prefix.
  notes:
    $ref: ../../common/schemas/Notes.yaml
    description: Your own key-value pairs, and on a UPI payout some that Razorpay adds.
    x-quirk: Razorpay adds pairs of its own to a UPI payout's `notes`, such as `VPA_HANDLE` and `payee_ifsc`.
  failure_reason:
    type: [string, "null"]
    description: Why the payout failed, in words. Read `status_details` instead.
    deprecated: true
  queueing_details:
    type: object
    description: Why the payout is queued. Read `status_details` instead.
    deprecated: true
    properties:
      reason:
        type: [string, "null"]
        description: The cause as a code. Null when the payout is not queued.
      description:
        type: [string, "null"]
        description: The cause in words. Null when the payout is not queued.
  error:
    $ref: ./PayoutError.yaml
  created_at:
    type: integer
    description: When the payout was created, in Unix seconds.
