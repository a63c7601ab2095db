type: object
description: The payment that Magic Checkout reported.
additionalProperties: false
required: [razorpay_payment_id, razorpay_order_id]
properties:
  razorpay_payment_id:
    type: string
    description: The payment's id.
  razorpay_order_id:
    type: string
    description: The order's id.
