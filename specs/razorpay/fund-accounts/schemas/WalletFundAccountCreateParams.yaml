type: object
description: A contact's wallet.
additionalProperties: false
required: [contact_id, account_type, wallet]
properties:
  contact_id:
    type: string
    description: The contact that owns the wallet.
  account_type:
    type: string
    const: wallet
    description: The kind of destination.
  wallet:
    $ref: ./FundAccountWalletInput.yaml
