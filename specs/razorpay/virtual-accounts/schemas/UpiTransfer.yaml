type: object
description: A transfer that arrived at a virtual UPI id.
required: [id, entity, payment_id, amount]
x-api:
  required: [payer_vpa, virtual_account_id]
x-null-if-unset: [virtual_account]
properties:
  id:
    type: string
    description: The transfer's id, which starts with `ut_`.
  entity:
    type: string
    const: upi_transfer
    description: The kind of entity.
  payment_id:
    type: string
    description: The payment that the transfer made.
  amount:
    type: integer
    description: The amount received, in paise.
  payer_vpa:
    type: [string, "null"]
    description: The UPI id that sent the money.
  payer_bank:
    type: [string, "null"]
    description: The name of the payer's bank.
  payer_account:
    type: [string, "null"]
    description: The bank account behind the payer's UPI id.
  payer_ifsc:
    type: [string, "null"]
    description: The branch code of that account.
  npci_reference_id:
    type: [string, "null"]
    description: The UPI network's reference for the transfer, when it is fetched.
  rrn:
    type: [string, "null"]
    description: The UPI network's reference for the transfer, in a webhook.
    x-webhook-only: true
    x-quirk: A UPI transfer's network reference is `npci_reference_id` when fetched, but `rrn` in a webhook.
  virtual_account_id:
    type: string
    description: The virtual account that received the money.
  virtual_account:
    $ref: ./VirtualAccount.yaml
    description: That virtual account. A webhook carries it beside the transfer instead.
