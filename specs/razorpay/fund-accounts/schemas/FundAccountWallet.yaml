type: object
description: The details of a `wallet` fund account.
x-api:
  required: [provider, phone, email, name]
properties:
  provider:
    type: string
    description: Who runs the wallet.
    x-known-values: [amazonpay]
  phone:
    type: string
    description: The wallet's phone number, with its country code.
  email:
    type: [string, "null"]
    description: The holder's email address. Null when none was given.
  name:
    type: [string, "null"]
    description: The holder's name. Null when none was given.
