type: object
description: New notes for a QR code.
additionalProperties: false
required: [notes]
properties:
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
