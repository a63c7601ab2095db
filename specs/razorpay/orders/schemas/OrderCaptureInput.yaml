type: object
description: When an order's payments are captured. This overrides the account's settings.
additionalProperties: false
required: [capture]
properties:
  capture:
    type: string
    description: Whether Razorpay captures authorised payments, or waits for `payments.capture`.
    enum: [automatic, manual]
  capture_options:
    type: object
    description: How long a payment can wait for capture.
    additionalProperties: false
    properties:
      automatic_expiry_period:
        type: integer
        description: For how many minutes an authorised payment is captured automatically. `automatic` needs it.
        minimum: 12
        maximum: 7200
      manual_expiry_period:
        type: integer
        description: >-
          For how many minutes you can capture a payment before it is refunded. It cannot be less than
          `automatic_expiry_period`.
        minimum: 0
        maximum: 7200
        default: 7200
      refund_speed:
        type: string
        description: How fast a payment that was never captured is refunded. By default, the account's setting.
        x-quirk: The table allows only `normal` for an order's `refund_speed`, but the samples and the Node SDK use `optimum`.
        enum: [normal, optimum]
