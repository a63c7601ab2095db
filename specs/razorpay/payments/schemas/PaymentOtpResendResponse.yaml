type: object
description: A payment whose one-time password was sent again.
required: [razorpay_payment_id]
properties:
  razorpay_payment_id:
    type: string
    description: The payment's id.
  next:
    type: array
    description: The actions that are still open.
    x-quirk: After a one-time password is resent, `next` holds bare action names instead of objects with a URL.
    items:
      type: string
      x-known-values: [otp_submit, otp_resend]
