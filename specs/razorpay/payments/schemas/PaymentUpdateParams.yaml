type: object
description: The new notes of a payment.
additionalProperties: false
required: [notes]
properties:
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
