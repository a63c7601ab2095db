type: object
description: The spending reward to withdraw.
additionalProperties: false
required: [id]
properties:
  id:
    type: string
    description: The `item.id` that `spendingRewards.create` gave with the QR code.
