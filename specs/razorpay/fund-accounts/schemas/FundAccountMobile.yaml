type: object
description: The details of a `mobile` fund account.
properties:
  number:
    type: string
    description: The phone number, without a country code.
  account_holder_name:
    type: [string, "null"]
    description: The name of the holder of the linked account.
