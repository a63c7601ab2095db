type: object
description: Changes to a product. A linked account's product takes only `settlements` and `tnc_accepted`.
additionalProperties: false
properties:
  settlements:
    type: object
    description: The bank account to settle to. Activation needs all three members.
    additionalProperties: false
    properties:
      account_number:
        type: string
        description: The bank account's number.
        minLength: 5
        maxLength: 20
      ifsc_code:
        type: string
        description: The IFSC of the bank's branch.
      beneficiary_name:
        type: string
        description: The name on the bank account.
  notifications:
    type: object
    description: How Razorpay tells the business about payments and settlements.
    additionalProperties: false
    properties:
      email:
        type: array
        description: The addresses to write to.
        items:
          type: string
          format: email
      sms:
        type: boolean
        description: Whether to send text messages.
      whatsapp:
        type: boolean
        description: Whether to send WhatsApp messages.
  checkout:
    type: object
    description: How the checkout looks and behaves.
    additionalProperties: false
    properties:
      theme_color:
        type: string
        description: The checkout's colour in hex, such as `#1F6F4A`.
      logo:
        type: string
        description: Where the business's logo is.
      flash_checkout:
        type: boolean
        description: Whether customers can save their cards.
  refund:
    type: object
    description: How refunds are made.
    additionalProperties: false
    properties:
      default_refund_speed:
        type: string
        description: >-
          The speed of a refund that names none. `normal` takes 5 to 7 working days, and `optimum` is instant where that
          is possible.
        enum: [normal, optimum]
  payment_methods:
    $ref: ./ProductPaymentMethodsInput.yaml
  otp:
    type: object
    description: >-
      Your record of the one-time password that verified the sub-merchant's phone. Xpress onboarding needs it.
    additionalProperties: false
    required: [contact_mobile]
    properties:
      contact_mobile:
        type: string
        description: The number that was verified. It must be the account's own.
      external_reference_number:
        type: string
        description: What finds the verification in your logs, should Razorpay ask.
      otp_submission_timestamp:
        type: string
        description: When the password was sent.
      otp_verification_timestamp:
        type: string
        description: When you verified it.
  tnc_accepted:
    type: boolean
    description: Accepts the terms for the account. Razorpay refuses false, so leave it out until they are accepted.
    enum: [true]
  ip:
    type: string
    description: The IP address that a sub-merchant accepted the terms from. Send it with `tnc_accepted`.
