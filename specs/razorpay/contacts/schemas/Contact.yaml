type: object
description: A person or business that you pay through RazorpayX.
required: [id, entity]
x-api:
  required: [name, email, contact, type, reference_id, batch_id, active, notes, created_at]
  forms:
    # The examples of validations and payouts embed a contact without these.
    FundAccountContact:
      optional: [name, batch_id, notes, created_at]
properties:
  id:
    type: string
    description: The contact's id, which starts with `cont_`.
  entity:
    type: string
    const: contact
    description: The kind of entity.
  name:
    type: [string, "null"]
    description: The contact's name. A contact made while validating a UPI id may have none.
  email:
    type: [string, "null"]
    description: The contact's email address. Null when none was given.
  contact:
    type: [string, "null"]
    description: The contact's phone number. Null when none was given.
  type:
    type: [string, "null"]
    description: One of `vendor`, `customer`, `employee` and `self`, or a type of your own. Null when none was given.
  reference_id:
    type: [string, "null"]
    description: Your own reference for the contact. Null when none was given.
  batch_id:
    type: [string, "null"]
    description: The bulk upload that made the contact. Null otherwise.
  active:
    type: boolean
    description: Whether the contact can be paid.
  notes:
    $ref: ../../common/schemas/Notes.yaml
  created_at:
    type: integer
    description: When the contact was created, in Unix seconds.
