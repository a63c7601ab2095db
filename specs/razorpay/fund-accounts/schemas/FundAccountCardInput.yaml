description: A card to pay into, given by number or as a token.
oneOf:
  - $ref: ./FundAccountCardNumberInput.yaml
  - $ref: ./FundAccountProviderTokenInput.yaml
  - $ref: ./FundAccountRazorpayTokenInput.yaml
