type: object
description: A reply that holds the wallet.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./Wallet.yaml
