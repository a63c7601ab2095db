type: object
description: An order that you have not created yet, in place of `order_id`.
additionalProperties: false
properties:
  amount:
    type: integer
    description: The amount, in paise.
    minimum: 100
  currency:
    type: string
    description: The currency. Only rupees are taken.
    enum: [INR]
  customer:
    type: object
    description: Who is to pay.
    additionalProperties: false
    properties:
      contact:
        $ref: ../../payments/schemas/PaymentContactInput.yaml
      email:
        type: string
        description: Their email address.
