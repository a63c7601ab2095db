description: How the payer is to pay an open checkout.
oneOf:
  - $ref: ./DirectCheckoutUrlParams.yaml
  - $ref: ./DirectCheckoutQrCodeParams.yaml
  - $ref: ./DirectCheckoutDuitNowParams.yaml
  - $ref: ./DirectCheckoutMiniProgramParams.yaml
