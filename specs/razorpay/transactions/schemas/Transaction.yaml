type: object
description: One line of a RazorpayX account's statement.
required: [id, entity, amount, currency, created_at]
x-api:
  required: [account_number, credit, debit, balance, source]
properties:
  id:
    type: string
    description: The transaction's id, which starts with `txn_`.
  entity:
    type: string
    const: transaction
    description: The kind of entity.
  account_number:
    type: string
    description: The account of yours that was credited or debited.
  amount:
    type: integer
    description: The amount that moved, in paise. For a payout, it includes the fees.
  currency:
    type: string
    description: The currency, which is `INR`.
  credit:
    type: integer
    description: The amount that came in, in paise. It is 0 for a debit.
  debit:
    type: integer
    description: The amount that went out, in paise. It is 0 for a credit.
  balance:
    type: integer
    description: The account's balance afterwards, in paise.
  source:
    $ref: ./TransactionSource.yaml
  created_at:
    type: integer
    description: When the transaction was recorded, in Unix seconds.
