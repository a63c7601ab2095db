type: object
description: A payment, and the QR code through which it came.
required: [payment, qr_code]
properties:
  payment:
    type: object
    description: The wrapper around the payment.
    required: [entity]
    properties:
      entity:
        $ref: ../../payments/schemas/Payment.yaml
  qr_code:
    $ref: ./QrCodeEventMember.yaml
