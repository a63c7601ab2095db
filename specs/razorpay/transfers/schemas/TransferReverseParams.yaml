type: object
description: How much of a transfer to take back.
additionalProperties: false
properties:
  amount:
    type: integer
    description: The amount, in the currency's smallest unit. Without it, the whole transfer is reversed.
    minimum: 100
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
