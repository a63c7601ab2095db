type: object
description: A bill's totals. Amounts are in minor units.
additionalProperties: false
required: [total_quantity, currency, net_payable_amount]
properties:
  total_quantity:
    type: integer
    description: How many items were sold.
  currency:
    type: string
    description: The ISO 4217 code of the bill's currency.
    minLength: 3
    maxLength: 3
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
    type: array
    description: Extra charges on the whole bill.
    items:
      $ref: ./BillChargeInput.yaml
  discounts:
    type: array
    description: The discounts given.
    items:
      $ref: ./BillDiscountInput.yaml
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
    description: Where the payment stands.
    enum:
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
