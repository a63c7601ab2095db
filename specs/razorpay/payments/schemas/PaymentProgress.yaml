type: object
description: >-
  Where a payment made from your server stands. One that waits for the customer has `next` or `link`. One that is
  already authorised has a signature to verify.
required: [razorpay_payment_id]
x-null-if-unset: [razorpay_order_id, razorpay_signature, link]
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
  status:
    type: string
    description: The payment's status, such as `created`. Few replies have it.
  next:
    type: array
    description: The ways to carry on with the payment.
    items:
      $ref: ./PaymentNextStep.yaml
  link:
    type: string
    description: The `upi://` link that opens the customer's app, for an intent payment.
  metadata:
    $ref: ./PaymentOtpCard.yaml
