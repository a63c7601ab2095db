type: object
description: >-
  A bank account number, UPI id or QR code set aside for one payer, so that incoming money is matched to them. Razorpay's
  pages call it a Customer Identifier.
required: [id, entity, status, created_at]
x-api:
  required: [description, amount_paid, customer_id, receivers, notes, name, amount_expected, close_by, closed_at]
  forms:
    # One guide's example of a new account lacks these.
    CreatedVirtualAccount:
      optional: [name, amount_expected, close_by, closed_at]
x-null-if-unset: [allowed_payers]
properties:
  id:
    type: string
    description: The virtual account's id, which starts with `va_`.
  entity:
    type: string
    const: virtual_account
    description: The kind of entity.
  name:
    type: [string, "null"]
    description: The name that payers see. It is your billing label unless you gave another.
  status:
    type: string
    description: Whether the account takes money.
    x-known-values:
      active: It accepts payments.
      closed: It accepts no more payments, and cannot be reopened.
  description:
    type: [string, "null"]
    description: What the account is for. Null or empty when you gave no text.
  amount_expected:
    type: [integer, "null"]
    description: The amount that you expect to receive, in paise. Null when any amount will do.
  amount_paid:
    type: [integer, "null"]
    description: The total received so far, in paise. It is 0 or null before the first payment.
    x-quirk: A virtual account's `amount_paid` is typed as an integer, but can be null before the first payment.
  customer_id:
    type: [string, "null"]
    description: The customer that the account is set aside for. Null when there is none.
  receivers:
    type: array
    description: The places that a payer can send money to.
    x-quirk: The pages type a virtual account's `receivers` as an object, but replies hold an array.
    items:
      $ref: ./VirtualAccountReceiver.yaml
  allowed_payers:
    type: array
    description: The only bank accounts that may pay. Present with third-party validation.
    items:
      $ref: ./VirtualAccountAllowedPayer.yaml
  notes:
    $ref: ../../common/schemas/Notes.yaml
  close_by:
    type: [integer, "null"]
    description: When the account closes by itself, in Unix seconds. Null when no time was set.
  closed_at:
    type: [integer, "null"]
    description: When the account closed, in Unix seconds. Null while it is active.
  created_at:
    type: integer
    description: When the account was created, in Unix seconds.
