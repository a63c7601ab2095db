type: object
description: What a validation found. Its members are null before it ends, and null or empty if it fails.
x-api:
  required: [account_status, registered_name]
x-null-if-unset: [upi_intent]
properties:
  account_status:
    type: [string, "null"]
    description: Whether the account can receive money.
    x-quirk: A good account's `account_status` is `active` in most validation examples, but `valid` in some.
    x-known-values:
      active: It can.
      valid: It can.
      invalid: It cannot.
      inactive: It cannot, as found by a reverse penny drop.
      "": The check failed, so nothing is known.
  registered_name:
    type: [string, "null"]
    description: The holder's name in the bank's records.
  name_match_score:
    type: [number, string, "null"]
    description: How well the name that you gave matches the bank's, from 0 to 100.
    x-quirk: A validation's `name_match_score` is a number in some places and a string of digits in others.
  details:
    type: [string, "null"]
    description: The outcome in words.
  validated_account_type:
    type: [string, "null"]
    description: What lies behind a UPI id, such as a bank account, wallet, card or credit line.
    x-quirk: Validation examples spell `validated_account_type` as `bank_account`, `Bank_Account` and `bank account`.
  bank_account:
    description: The bank account behind a UPI id.
    anyOf:
      - $ref: ./FundAccountValidationBankAccount.yaml
      - type: "null"
  upi_intent:
    type: object
    description: The payer of a reverse penny drop.
    properties:
      vpa:
        type: [string, "null"]
        description: The UPI id that paid.
