type: object
description: The authority and the reason to reinstate a voucher.
additionalProperties: false
required: [pin]
properties:
  pin:
    type: string
    minLength: 1
    description: The PIN that approves the change.
  reason:
    type: string
    description: Why the voucher is reinstated.
