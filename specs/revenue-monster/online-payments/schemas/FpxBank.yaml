type: object
description: A bank on the FPX online banking network.
required: [code, name, isOnline]
properties:
  code:
    type: string
    description: What to send as `fpx.bankCode`.
  name:
    type: string
    description: The name to show to the payer.
  isOnline:
    type: boolean
    description: Whether the bank takes payments just now.
