type: object
description: What to pay, and how it goes.
additionalProperties: false
required: [id]
properties:
  id:
    type: string
    description: The id of what is paid.
  method:
    type: string
    description: >-
      For Razorpay, `card` (the default), `upi`, `netbanking`, `wallet` or, into a virtual account, `bank_transfer`. For
      Revenue Monster, one of its payment methods.
  amount:
    type: integer
    description: Razorpay only. How much, in the currency's smallest unit. The default is all that is due.
    minimum: 1
  fail:
    type: [boolean, string]
    description: >-
      Makes the payment fail. For Razorpay it can name the `error_reason`, such as `insufficient_fund`. For Revenue
      Monster, any text becomes the reason.
  late:
    type: boolean
    description: >-
      Razorpay only. The bank is silent, so the payment is `created`, fails after 10 minutes, and is authorized after
      30.
