type: object
description: A product's settings. A linked account's product has only `settlements`.
properties:
  settlements:
    type: object
    description: The bank account to settle to. Its members are null until it is given.
    x-api:
      required: [account_number, ifsc_code, beneficiary_name]
    properties:
      account_number:
        type: [string, "null"]
        description: The bank account's number.
      ifsc_code:
        type: [string, "null"]
        description: The IFSC of the bank's branch.
      beneficiary_name:
        type: [string, "null"]
        description: The name on the bank account.
  payment_capture:
    type: object
    description: How authorised payments are captured.
    x-quirk: >-
      The tables say `automatic_expiry` for a product's capture settings, but replies carry `automatic_expiry_period`.
    properties:
      mode:
        type: string
        description: Whether Razorpay captures payments, or the business does.
        x-known-values: [automatic, manual]
      refund_speed:
        type: string
        description: The speed of the refund of a payment that was never captured.
        x-known-values: [normal, optimum]
      automatic_expiry_period:
        type: [integer, "null"]
        description: For how many minutes Razorpay captures an authorised payment by itself.
      manual_expiry_period:
        type: [integer, "null"]
        description: For how many minutes the business can capture it, 7,200 at most. Then it is refunded.
  checkout:
    type: object
    description: How the checkout looks and behaves.
    properties:
      theme_color:
        type: [string, "null"]
        description: The checkout's colour in hex.
      logo:
        type: [string, "null"]
        description: Where the business's logo is.
      flash_checkout:
        type: boolean
        description: Whether customers can save their cards.
  refund:
    type: object
    description: How refunds are made.
    properties:
      default_refund_speed:
        type: string
        description: The speed of a refund that names none.
        x-known-values:
          normal: It takes 5 to 7 working days.
          optimum: It is instant where that is possible.
  notifications:
    type: object
    description: How Razorpay tells the business about payments and settlements.
    properties:
      email:
        type: array
        description: The addresses that it writes to.
        items:
          type: string
      sms:
        type: boolean
        description: Whether it sends text messages.
      whatsapp:
        type: boolean
        description: Whether it sends WhatsApp messages.
  payment_methods:
    description: The ways to pay. With none, the value is `[]`.
    anyOf:
      - $ref: ./ProductPaymentMethods.yaml
      - $ref: ../../common/schemas/EmptyList.yaml
  otp:
    type: object
    description: The partner's record of the one-time password that verified the sub-merchant's phone.
    properties:
      contact_mobile:
        type: [string, "null"]
        description: The number that was verified.
      external_reference_number:
        type: [string, "null"]
        description: What finds the verification in the partner's logs.
      otp_submission_timestamp:
        type: [string, "null"]
        description: When the password was sent.
      otp_verification_timestamp:
        type: [string, "null"]
        description: When the partner verified it.
