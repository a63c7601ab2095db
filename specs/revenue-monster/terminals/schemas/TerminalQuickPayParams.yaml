type: object
description: A payment for a terminal to take.
additionalProperties: false
required: [terminalId, type, receiptType, order]
properties:
  terminalId:
    type: string
    description: The terminal that asks for the payment.
  type:
    type: string
    description: Whether it scans a wallet's code (`E-WALLET`), reads a card, or shows a code to scan (`RETAIL-QR`).
    x-quirk: Integrations send the terminal payment type `RETAIL-QR`, which the Go SDK and the page's tables lack.
    enum: [E-WALLET, CARD, RETAIL-QR]
  receiptType:
    $ref: ./TerminalReceiptTypeInput.yaml
  cameraType:
    type: string
    description: The camera that scans the wallet's code. Send it with `E-WALLET`; a card does not use it.
    x-quirk: The table for card payments requires `cameraType`, yet says that it is only for wallets.
    enum: [FRONT, BACK]
  order:
    $ref: ../../payments/schemas/PaymentOrderInput.yaml
