type: object
description: A way to carry on with a payment that is waiting for the customer.
required: [action]
properties:
  action:
    type: string
    description: What to do.
    x-known-values:
      redirect: Send the customer's browser to `url`.
      otp_generate: Ask the bank to send the customer a one-time password.
      otp_submit: Pass on the password that the customer entered.
      otp_resend: Ask the bank to send the password again.
      intent: Open `url` in the customer's payment app.
      invoke_sdk: Hand `provider_data` to the provider's SDK.
      poll: Read the payment until its status changes.
  url:
    type: string
    description: Where to do it. It is absent for `invoke_sdk`.
  provider:
    type: string
    description: Whose SDK to call, such as `google_pay`.
  provider_data:
    type: object
    description: What that SDK needs.
    properties:
      google_pay:
        $ref: ./PaymentGooglePayData.yaml
