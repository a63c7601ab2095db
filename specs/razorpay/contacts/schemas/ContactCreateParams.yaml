type: object
description: A new contact.
additionalProperties: false
required: [name]
properties:
  name:
    $ref: ./ContactNameInput.yaml
  email:
    type: string
    description: The contact's email address.
    format: email
  contact:
    type: string
    description: The contact's phone number.
  type:
    $ref: ./ContactTypeInput.yaml
  reference_id:
    type: string
    description: Your own reference for the contact.
    maxLength: 40
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
