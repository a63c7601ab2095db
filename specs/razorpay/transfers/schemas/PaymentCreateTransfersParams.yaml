type: object
description: How to share out a captured payment.
additionalProperties: false
required: [transfers]
properties:
  transfers:
    type: array
    description: The shares. Together with the payment's earlier transfers, they cannot exceed its captured amount.
    minItems: 1
    items:
      $ref: ./TransferInput.yaml
