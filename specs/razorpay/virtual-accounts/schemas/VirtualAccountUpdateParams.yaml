type: object
description: The fields of a virtual account to change.
additionalProperties: false
properties:
  description:
    type: string
    description: What the account is for.
  close_by:
    type: integer
    description: When the account closes by itself, in Unix seconds. It must be at least 15 minutes away.
    minimum: 0
    maximum: 2147483647
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
