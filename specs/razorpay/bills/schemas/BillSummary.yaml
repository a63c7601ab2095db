type: object
description: A bill's totals. Amounts are in minor units.
properties:
  total_quantity:
    type: integer
    description: How many items were sold.
  currency:
    type: string
    description: The ISO 4217 code of the bill's currency.
  sub_total_amount:
    type: integer
    description: The total before taxes, discounts and charges.
  total_tax_amount:
    type: integer
    description: The sum of the taxes.
  total_tax_percent:
    type: number
    description: The overall rate of tax.
  additional_charges:
    type: [array, "null"]
    description: Extra charges on the whole bill.
    items:
      $ref: ./BillCharge.yaml
  delivery_charges:
    type: integer
    description: The charge for delivery.
    x-quirk: A bill's summary carries `delivery_charges` and `cod_charges`, which no table lists.
  cod_charges:
    type: integer
    description: The charge for paying cash on delivery.
  discounts:
    type: array
    description: The discounts given.
    items:
      $ref: ./BillDiscount.yaml
  total_discount_amount:
    type: integer
    description: The sum of the discounts.
  total_discount_percent:
    type: number
    description: That sum as a percentage of the subtotal.
  roundup_amount:
    type: integer
    description: What was added to round the total.
  net_payable_amount:
    type: integer
    description: What the buyer owes in the end.
  used_wallet_amount:
    type: integer
    description: What was paid from the buyer's wallet.
  change_amount:
    type: integer
    description: The change given for cash.
  payment_status:
    type: string
    description: Where the payment stands. Empty when you did not say.
    x-known-values:
      - pending
      - authorized
      - failed
      - declined
      - refunded
      - cancelled
      - processed
      - settled
      - voided
      - success
      - paid
      - unpaid
      - ""
