type: object
description: The new notes of a refund.
additionalProperties: false
required: [notes]
properties:
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
