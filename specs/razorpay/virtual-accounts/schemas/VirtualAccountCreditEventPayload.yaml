type: object
description: A payment, the virtual account that received it, and the transfer behind it. A QR payment has no transfer.
required: [payment, virtual_account]
properties:
  payment:
    type: object
    description: The payment, wrapped.
    required: [entity]
    properties:
      entity:
        $ref: ../../payments/schemas/Payment.yaml
  virtual_account:
    type: object
    description: The virtual account, wrapped.
    required: [entity]
    properties:
      entity:
        $ref: ./VirtualAccount.yaml
  bank_transfer:
    type: object
    description: The transfer, wrapped, when the money came to a bank account receiver.
    required: [entity]
    properties:
      entity:
        $ref: ./BankTransfer.yaml
  upi_transfer:
    type: object
    description: The transfer, wrapped, when the money came to a UPI receiver.
    required: [entity]
    properties:
      entity:
        $ref: ./UpiTransfer.yaml
