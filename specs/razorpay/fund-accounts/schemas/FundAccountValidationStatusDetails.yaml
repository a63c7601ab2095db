type: object
description: Why a validation has its status.
x-api:
  required: [reason, description, source]
properties:
  reason:
    type: [string, "null"]
    description: A cause that a program can branch on, such as `validation_completed` or `gateway_technical_error`.
  description:
    type: [string, "null"]
    description: The cause in words.
  source:
    type: [string, "null"]
    description: Who the status comes from.
    x-known-values:
      beneficiary_bank: The bank that holds the account.
      gateway: Razorpay's partner bank.
      business: You.
      internal: Razorpay.
