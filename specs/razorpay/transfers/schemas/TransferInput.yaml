description: One share of an order or a payment. Name its recipient with just one of `account`, `account_code` and `customer`.
oneOf:
  - $ref: ./TransferToAccountInput.yaml
  - $ref: ./TransferToAccountCodeInput.yaml
  - $ref: ./TransferToWalletInput.yaml
