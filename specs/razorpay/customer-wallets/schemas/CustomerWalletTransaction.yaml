type: object
description: One line of a wallet's statement.
required: [id, entity, source, status, type, amount, currency, credit, debit, balance, description, created_at]
properties:
  id:
    type: string
    description: The line's id, which starts with `ctxn_`.
  entity:
    type: string
    description: The kind of entity.
    const: customer_transaction
  source:
    type: string
    description: The id of the payment or transfer behind it.
  status:
    type: string
    description: How far it has come.
    x-known-values: [complete, completed]
  type:
    type: string
    description: Why the money moved.
    x-known-values: [transfer, refund]
  amount:
    type: integer
    description: The amount, in paise.
  currency:
    type: string
    description: The three-letter currency code.
  credit:
    type: integer
    description: What came in, in paise.
  debit:
    type: integer
    description: What went out, in paise.
  balance:
    type: integer
    description: The balance afterwards, in paise.
  description:
    type: [string, "null"]
    description: What it was for, or `NA`.
  created_at:
    type: integer
    description: When it happened, in Unix seconds.
