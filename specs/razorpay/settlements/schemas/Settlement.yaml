type: object
description: One transfer of your Razorpay balance to your bank account.
required: [id, entity, amount, status, created_at]
x-api:
  required: [fees, tax, utr]
properties:
  id:
    type: string
    description: The settlement's id, which starts with `setl_`.
  entity:
    type: string
    const: settlement
    description: The kind of entity.
  amount:
    type: integer
    description: What is sent to the bank account, in minor units.
  status:
    type: string
    description: How far the settlement has come.
    x-known-values:
      created: The money has not been sent yet.
      processed: The money was sent. It can take three hours more to show in the account.
      failed: The money could not be sent.
  fees:
    type: [integer, "null"]
    description: What the settlement cost, in minor units. A scheduled settlement costs 0.
  tax:
    type: [integer, "null"]
    description: The tax on `fees`, in minor units.
  utr:
    type: [string, "null"]
    description: The bank's reference, which also shows on your statement. Null until the bank gives one.
  created_at:
    type: integer
    description: When the settlement was created, in Unix seconds.
