type: object
description: The payment in which the card's holder was authenticated.
additionalProperties: false
required: [provider, provider_reference_id]
properties:
  provider:
    type: string
    description: Who processed that payment.
    x-quirk: The list of authentication providers omits `razorpay`, which the samples send, and spells Zaakpay two ways.
    enum:
      - razorpay
      - amex
      - axis_migs
      - cashfree
      - ccavenue
      - cybersource
      - first_data
      - fss
      - hdfc
      - mpgs
      - paysecure
      - paytm
      - payu
      - zaakpay
      - zakpay
  provider_reference_id:
    type: string
    description: The payment's id at that processor.
  authentication_reference_number:
    type: string
    description: >-
      The network's reference for the authentication. American Express always needs it (the AEVV), and RuPay does when
      the gateway gave one.
