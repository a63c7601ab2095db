type: object
description: An order's bill.
x-api:
  required: [status, subTotal, serviceFee, serviceTax, deliveryFee, totalBeforeRounding, rounding, totalAfterRounding]
properties:
  status:
    type: string
    description: Whether the bill is paid.
    x-known-values: [NOTPAID, PENDING, PAID, REFUNDED]
  subTotal:
    $ref: ./AlacarteMoney.yaml
    description: The items and their extras.
  serviceFee:
    $ref: ./AlacarteCharge.yaml
    description: The service charge.
  serviceTax:
    $ref: ./AlacarteCharge.yaml
    description: The service tax.
  deliveryFee:
    $ref: ./AlacarteMoney.yaml
    description: The delivery fee.
  totalBeforeRounding:
    $ref: ./AlacarteMoney.yaml
    description: The sum of the items, fees and tax.
  rounding:
    $ref: ./AlacarteMoney.yaml
    description: What is added to round the total.
  totalAfterRounding:
    $ref: ./AlacarteMoney.yaml
    description: What the customer pays.
