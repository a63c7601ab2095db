description: Who a new link is for, as a saved contact or as a name with a phone number, an email address or both.
oneOf:
  - type: object
    title: Saved contact
    additionalProperties: false
    required: [id]
    properties:
      id:
        type: string
        description: The contact's id, which starts with `cont_`.
  - type: object
    title: New contact with a phone number
    additionalProperties: false
    required: [name, contact]
    properties:
      name:
        $ref: ../../contacts/schemas/ContactNameInput.yaml
      contact:
        type: string
        description: The contact's phone number.
      email:
        type: string
        description: The contact's email address.
        format: email
      type:
        $ref: ../../contacts/schemas/ContactTypeInput.yaml
      reference_id:
        type: string
        description: Your own reference for the contact.
        maxLength: 40
  - type: object
    title: New contact with an email address alone
    additionalProperties: false
    required: [name, email]
    properties:
      name:
        $ref: ../../contacts/schemas/ContactNameInput.yaml
      email:
        type: string
        description: The contact's email address.
        format: email
      type:
        $ref: ../../contacts/schemas/ContactTypeInput.yaml
      reference_id:
        type: string
        description: Your own reference for the contact.
        maxLength: 40
