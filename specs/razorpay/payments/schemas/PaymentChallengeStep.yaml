type: object
description: A way to carry on once the bank has seen the device.
required: [action]
properties:
  action:
    type: string
    description: What to do.
    x-known-values:
      initiate_challenge_via_sdk: Hand `3DS2_data` to the SDK, which challenges the customer.
      poll: Read the payment until its status changes.
  url:
    type: string
    description: Where to poll.
  3DS2_data:
    type: object
    description: What the SDK needs for a challenge.
    properties:
      threeDSServerTransID:
        type: string
        description: The 3-D Secure server's id for the payment.
      acs_transaction_id:
        type: string
        description: The issuer's id for the payment.
      acs_reference_number:
        type: string
        description: The approval number of the issuer's server.
      acs_signed_content:
        type: string
        description: The issuer's signed data.
      acs_rendering_type:
        type: string
        description: How to lay out the challenge.
