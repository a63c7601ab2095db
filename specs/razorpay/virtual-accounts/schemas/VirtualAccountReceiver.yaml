type: object
description: One way to pay into a virtual account. `entity` tells which of the other fields come.
required: [id, entity]
properties:
  id:
    type: string
    description: The receiver's id, which starts with `ba_`, `vpa_` or `qr_`.
  entity:
    type: string
    description: The kind of receiver.
    x-known-values:
      bank_account: An account number for NEFT, RTGS and IMPS transfers.
      vpa: A UPI id.
      qr_code: A QR code.
  name:
    type: [string, "null"]
    description: For a bank account, the beneficiary name that the payer enters.
  account_number:
    type: string
    description: For a bank account, the number to transfer to.
  ifsc:
    type: string
    description: For a bank account, the branch code to transfer to. Its fifth character is the digit zero.
  bank_name:
    type: [string, "null"]
    description: For a bank account, the bank that holds it. Null in test mode.
    x-quirk: A virtual bank account's `bank_name` is typed as a string, but is null in test mode.
  notes:
    $ref: ../../common/schemas/Notes.yaml
  username:
    type: string
    description: For a UPI id, the part before the `@`, which joins a namespace, your prefix and the descriptor.
  handle:
    type: string
    description: For a UPI id, the part after the `@`.
  address:
    type: string
    description: The whole UPI id.
  reference:
    type: [string, "null"]
    description: For a QR code, the reference that its payments carry.
  short_url:
    type: string
    description: For a QR code, a link that downloads its image.
  created_at:
    type: integer
    description: For a QR code, when it was made, in Unix seconds.
