description: A QR code was closed.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: qr_code.closed
        description: What happened.
      payload:
        $ref: ./QrCodeEventPayload.yaml
