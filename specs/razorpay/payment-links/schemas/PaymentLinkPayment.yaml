type: object
description: A summary of one payment made through a link.
required: [payment_id, amount, status]
x-api:
  required: [method, created_at]
properties:
  payment_id:
    type: string
    description: The payment's id, which starts with `pay_`.
  plink_id:
    type: string
    description: The link's id. The page lists it, but replies can leave it out.
  amount:
    type: integer
    description: The amount paid, in the currency's smallest unit.
  method:
    type: string
    description: How the customer paid. The page lists six methods, but a link's form offers the others too.
    x-known-values: [card, netbanking, wallet, upi, emi, bank_transfer, cardless_emi, paylater, app, fpx]
  status:
    type: string
    description: The payment's state. The page names only `captured`, and the Node SDK adds `failed`.
    x-known-values: [captured, failed]
  created_at:
    type: integer
    description: When the payment was made, in Unix seconds.
  updated_at:
    type: integer
    description: When the payment last changed, in Unix seconds. The page lists it, but replies can leave it out.
