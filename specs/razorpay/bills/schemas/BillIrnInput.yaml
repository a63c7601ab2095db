type: object
description: The bill's registration as a GST e-invoice.
additionalProperties: false
required: [irn_number, qr_code]
properties:
  irn_number:
    type: string
    description: The invoice reference number (IRN).
  qr_code:
    type: string
    description: The QR code that came with the IRN.
  acknowledgement_number:
    type: string
    description: The number of the registry's acknowledgement.
  acknowledgement_date:
    type: integer
    description: When the registry acknowledged the invoice.
