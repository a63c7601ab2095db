type: object
description: The linked account that an event is about, with its bank account.
required: [account]
properties:
  account:
    type: object
    description: The wrapper around the linked account.
    required: [entity]
    properties:
      entity:
        $ref: ./LinkedAccount.yaml
  bank_account:
    type: object
    description: The wrapper around the bank account that was checked.
    required: [entity]
    properties:
      entity:
        $ref: ./LinkedAccountBankAccount.yaml
