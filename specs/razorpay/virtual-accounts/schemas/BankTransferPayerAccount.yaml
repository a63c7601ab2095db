type: object
description: The bank account that a transfer came from.
x-api:
  required: [id, entity, name, account_number, ifsc]
properties:
  id:
    type: string
    description: The account's id, which starts with `ba_`.
  entity:
    type: string
    const: bank_account
    description: The kind of entity.
  name:
    type: [string, "null"]
    description: The account holder's name.
  account_number:
    type: [string, "null"]
    description: The account number.
  ifsc:
    type: [string, "null"]
    description: The branch code. Null when the sending bank did not give it.
  bank_name:
    type: [string, "null"]
    description: The bank's name. Null when the branch is unknown.
  notes:
    $ref: ../../common/schemas/Notes.yaml
