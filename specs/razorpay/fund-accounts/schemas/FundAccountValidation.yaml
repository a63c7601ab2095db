type: object
description: >-
  A check that a bank account or UPI id exists. `completed` only means that the check ran, so read `account_status` in
  its results.
x-quirk: >-
  A validation's outcome is under `results` for a saved fund account and in webhooks, but under `validation_results` for
  the other kinds.
required: [id, entity, status]
x-null-if-unset: [results, validation_results, upi_intent]
properties:
  id:
    type: string
    description: The validation's id, which starts with `fav_`.
  entity:
    type: string
    const: fund_account.validation
    description: The kind of entity.
  status:
    type: string
    description: How far the check has come.
    x-known-values:
      created: It has no result yet.
      completed: The bank answered, whether or not the account is valid.
      failed: The check could not be made, which says nothing about the account.
  status_details:
    description: Why the validation has its status.
    anyOf:
      - $ref: ./FundAccountValidationStatusDetails.yaml
      - type: "null"
  fund_account:
    $ref: ./FundAccount.yaml
    description: The fund account under test. A reverse penny drop has none.
  results:
    $ref: ./FundAccountValidationResults.yaml
    description: The outcome, for a saved fund account and in webhooks.
  validation_results:
    $ref: ./FundAccountValidationResults.yaml
    description: The outcome, for a composite validation or a reverse penny drop.
  upi_intent:
    $ref: ./FundAccountValidationUpiIntent.yaml
  amount:
    type: [integer, "null"]
    description: The amount sent to test the account, in paise. Null for a UPI id.
  currency:
    type: [string, "null"]
    description: The currency of that amount. Null for a UPI id.
  utr:
    type: [string, "null"]
    description: The bank's reference for the test transfer. Null until money has moved.
  reference_id:
    type: [string, "null"]
    description: Your own reference for the validation.
  notes:
    $ref: ../../common/schemas/Notes.yaml
  created_at:
    type: integer
    description: When the validation was created, in Unix seconds.
