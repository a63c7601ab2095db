type: object
description: The `error` that Checkout gives to `payment.failed` listeners.
required: [code, description, source, step, reason, metadata]
properties:
  code:
    type: string
    description: The payment's `error_code`.
  description:
    type: string
    description: The payment's `error_description`.
  source:
    type: string
    description: The payment's `error_source`.
  step:
    type: string
    description: The payment's `error_step`.
  reason:
    type: string
    description: The payment's `error_reason`.
  metadata:
    type: object
    description: The `order_id` and the `payment_id`.
    additionalProperties:
      type: string
