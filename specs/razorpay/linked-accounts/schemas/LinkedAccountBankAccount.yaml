type: object
description: The bank account that a linked account is settled to.
required: [id, entity]
properties:
  id:
    type: string
    description: The bank account's id, which starts with `ba_`.
  entity:
    type: string
    description: The kind of entity.
    const: bank_account
  ifsc:
    type: [string, "null"]
    description: The IFSC of the bank's branch.
  bank_name:
    type: [string, "null"]
    description: The bank's name.
  name:
    type: [string, "null"]
    description: The name on the bank account.
  account_number:
    type: [string, "null"]
    description: The bank account's number.
  notes:
    $ref: ../../common/schemas/Notes.yaml
