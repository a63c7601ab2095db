type: object
description: The wrapper around a QR code in an event.
required: [entity]
properties:
  entity:
    $ref: ./QrCode.yaml
