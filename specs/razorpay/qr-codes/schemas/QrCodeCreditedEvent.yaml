description: A QR code was paid.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: qr_code.credited
        description: What happened.
      payload:
        $ref: ./QrCodePaymentEventPayload.yaml
