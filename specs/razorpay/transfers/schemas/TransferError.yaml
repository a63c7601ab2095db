type: object
description: Why a transfer failed.
x-api:
  required: [code, description, reason, field, step, source]
properties:
  id:
    type: [string, "null"]
    description: The transfer's id.
  code:
    type: [string, "null"]
    description: The kind of failure, such as `BAD_REQUEST_TRANSFER_INSUFFICIENT_BALANCE`.
  description:
    type: [string, "null"]
    description: The failure in words.
  reason:
    type: [string, "null"]
    description: A cause that a program can branch on, such as `insufficient_balance`.
  field:
    type: [string, "null"]
    description: The request field at fault.
  step:
    type: [string, "null"]
    description: The stage that failed, such as `balance_check` or `amount_validation`.
  source:
    type: [string, "null"]
    description: Where the failure arose, such as `transfer`.
  metadata:
    type: [string, "null"]
    description: More about the failure. Each known reply has null, and the Node SDK types it as text.
