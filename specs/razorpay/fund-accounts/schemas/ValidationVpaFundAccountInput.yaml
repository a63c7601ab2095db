type: object
description: A UPI id to validate, and its owner.
additionalProperties: false
required: [account_type, vpa]
properties:
  account_type:
    type: string
    const: vpa
    description: The kind of destination.
  vpa:
    $ref: ./FundAccountVpaInput.yaml
  contact:
    type: object
    description: The owner. Unlike other new contacts, it needs no name.
    additionalProperties: false
    properties:
      name:
        $ref: ../../contacts/schemas/ContactNameInput.yaml
      email:
        type: string
        description: The contact's email address.
        format: email
      contact:
        type: string
        description: The contact's phone number. The country code counts toward the limit.
        maxLength: 15
      type:
        $ref: ../../contacts/schemas/ContactTypeInput.yaml
      reference_id:
        type: string
        description: Your own reference for the contact.
        maxLength: 40
      notes:
        $ref: ../../common/schemas/NotesInput.yaml
