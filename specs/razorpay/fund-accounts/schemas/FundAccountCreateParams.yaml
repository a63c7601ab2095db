description: A new fund account, for a RazorpayX contact or for a customer.
oneOf:
  - $ref: ./BankFundAccountCreateParams.yaml
  - $ref: ./VpaFundAccountCreateParams.yaml
  - $ref: ./CardFundAccountCreateParams.yaml
  - $ref: ./WalletFundAccountCreateParams.yaml
  - $ref: ./CustomerFundAccountCreateParams.yaml
