type: object
description: A new refund, with the payment that it is for.
additionalProperties: false
required: [payment_id]
properties:
  payment_id:
    type: string
    description: The captured payment to refund.
  amount:
    type: integer
    description: >-
      How much to send back, in the currency's smallest unit. Left out or `undefined`, it refunds the whole payment.
    minimum: 1
  speed:
    type: string
    description: Whether to refund at the `normal` speed, or at once where that can be done. By default, the account's setting.
    enum: [normal, optimum]
  receipt:
    type: string
    description: Your own reference.
  reverse_all:
    type: boolean
    description: Whether to first take the money back from the payment's linked accounts.
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
