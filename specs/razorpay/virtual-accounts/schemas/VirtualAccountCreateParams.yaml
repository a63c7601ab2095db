type: object
description: A new virtual account.
additionalProperties: false
required: [receivers]
properties:
  receivers:
    $ref: ./VirtualAccountAddReceiverParams.yaml
  allowed_payers:
    type: array
    description: The only bank accounts that may pay. It needs third-party validation, and a bank account receiver alone.
    maxItems: 10
    items:
      $ref: ./VirtualAccountAddAllowedPayerParams.yaml
  name:
    type: string
    description: The name that payers see, in place of your billing label.
    x-quirk: The Node SDK lets a new virtual account have a `name`, which no page lists as a request field.
  description:
    type: string
    description: What the account is for.
  customer_id:
    type: string
    description: The customer to set the account aside for.
  customer:
    $ref: ../../customers/schemas/CustomerCreateParams.yaml
    description: A new customer to set the account aside for, in place of `customer_id`.
    x-quirk: A new virtual account takes a whole `customer`, which its page does not list.
  amount_expected:
    type: integer
    description: The most that you expect to receive, in paise. A QR code for UPI alone needs it.
    minimum: 0
  close_by:
    type: integer
    description: When the account closes by itself, in Unix seconds. It must be at least 15 minutes away.
    x-quirk: >-
      Some pages say that a virtual account without `close_by` never closes, and others that it closes after 90 idle
      days.
    minimum: 0
    maximum: 2147483647
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
