type: object
description: A payment out of a customer's wallet.
additionalProperties: false
required: [method, wallet, customer_id, order_id, amount, currency, contact, email]
properties:
  method:
    type: string
    description: The payment method.
    const: wallet
  wallet:
    type: string
    description: The kind of wallet.
    const: openwallet
  customer_id:
    type: string
    description: The wallet's owner.
  order_id:
    type: string
    description: The order to pay.
  amount:
    type: integer
    description: The amount, in paise.
    minimum: 100
  currency:
    type: string
    description: The currency. Only rupees are taken.
    enum: [INR]
  contact:
    $ref: ../../payments/schemas/PaymentContactInput.yaml
  email:
    type: string
    description: The customer's email address.
  description:
    type: string
    description: What the payment is for.
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
