type: object
description: The QR code that an event is about.
required: [qr_code]
properties:
  qr_code:
    $ref: ./QrCodeEventMember.yaml
