type: object
description: Details that depend on how the payment was made. It can be absent.
x-null-if-unset: [card]
properties:
  card:
    $ref: ./TransactionCard.yaml
  onlineBanking:
    type: [object, "null"]
    description: The bank side of an FPX payment. Null or absent for other methods.
    properties:
      buyerName:
        type: string
        description: The account holder's name. It can be empty.
      bankId:
        type: string
        description: The FPX code of the payer's bank.
        x-quirk: The online banking table spells the bank's code `bankID`, but its example has `bankId`.
  loyalty:
    type: [object, "null"]
    description: Points to claim for the spend. It comes when the payment asked for `loyalty` of the type `QRCODE`.
    properties:
      id:
        type: string
        description: The reward's id.
      code:
        type: string
        description: The code that claims the points.
      qrcode:
        type: string
        description: The text to print on the receipt as a QR code, for the payer to scan.
  manualRefund:
    type: [object, "null"]
    description: Details of a refund that Revenue Monster's staff made. Null or absent when there was none.
    x-free-form: The one example that has this field shows null, and no page or SDK lists its members.
    x-quirk: A transaction's example carries `extraInfo.manualRefund`, which no table describes.
  extraFee:
    type: [array, "null"]
    description: Fees added to the order. Null or absent when there were none.
    x-quirk: The Go SDK reads `extraInfo.extraFee` on a transaction, which no page describes.
    items:
      $ref: ./TransactionExtraFee.yaml
