description: A link, a QR code or mini program data, as the request's `type` asked.
anyOf:
  - $ref: ./DirectCheckoutUrlResponse.yaml
  - $ref: ./DirectCheckoutQrCodeResponse.yaml
  - $ref: ./DirectCheckoutMiniProgramResponse.yaml
