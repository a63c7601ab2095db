type: object
description: A bank account saved for a customer.
required: [id]
x-api:
  required: [ifsc, bank_name, name, account_number]
properties:
  id:
    type: string
    description: The bank account's id, which starts with `ba_`.
  entity:
    type: string
    const: bank_account
    description: The kind of entity. The reply to a deletion leaves it out.
  ifsc:
    type: string
    description: The IFSC of the account's branch.
  bank_name:
    type: [string, "null"]
    description: The bank's name, worked out from the IFSC.
  name:
    type: [string, "null"]
    description: The account holder's name.
  account_number:
    type: string
    description: The account's number, with all but its last four digits masked.
  notes:
    $ref: ../../common/schemas/Notes.yaml
  status:
    type: string
    description: What became of the account. Only the reply to a deletion has it.
    x-known-values: [deleted]
