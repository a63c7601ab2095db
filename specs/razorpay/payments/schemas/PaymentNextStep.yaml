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
      submit_authentication_information: Send `url` what your 3-D Secure SDK made of `3DS2_data`.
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
  3DS2_data:
    type: object
    description: What a 3-D Secure SDK needs to start. It comes with `submit_authentication_information`.
    properties:
      message_version:
        type: string
        description: The version of the protocol that the card supports.
      directory_server_id:
        type: string
        description: The id of the card network's directory server.
      directory_server_public_key:
        type: string
        description: The key with which the SDK encrypts the device's data.
