description: A QR code was created.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: qr_code.created
        description: What happened.
      payload:
        $ref: ./QrCodeEventPayload.yaml
