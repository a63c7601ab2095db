type: object
description: A payment on a bill.
properties:
  method:
    type: string
    description: How the buyer paid, in your own words.
  currency:
    type: string
    description: The ISO 4217 code of the payment's currency.
  amount:
    type: integer
    description: What was paid, in minor units.
  payment_reference_id:
    type: string
    description: The payment's reference.
  financier_data:
    description: Who lent the money. Null when nobody did.
    anyOf:
      - $ref: ./BillFinancier.yaml
      - type: "null"
