type: object
description: A payment that needs nothing more from the customer. Read the payment to learn its status.
required: [razorpay_payment_id]
x-null-if-unset: [razorpay_order_id, razorpay_signature]
properties:
  razorpay_payment_id:
    type: string
    description: The payment's id.
  razorpay_order_id:
    type: string
    description: The order's id. It comes with the signature.
  razorpay_signature:
    type: string
    description: The hex HMAC-SHA256 of the order's id, a `|` and the payment's id, under your key secret.
