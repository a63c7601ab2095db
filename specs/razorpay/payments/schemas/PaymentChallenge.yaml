type: object
description: >-
  Where a payment stands once the bank has seen the device. One that needs no challenge has a signature to verify.
required: [razorpay_payment_id]
properties:
  razorpay_payment_id:
    type: string
    description: The payment's id.
  razorpay_order_id:
    type: string
    description: The order's id, beside a signature.
  razorpay_signature:
    type: string
    description: The signature that Checkout would give.
  next:
    type: array
    description: The ways to carry on.
    items:
      $ref: ./PaymentChallengeStep.yaml
