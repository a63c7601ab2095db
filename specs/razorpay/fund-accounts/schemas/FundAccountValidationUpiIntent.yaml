type: object
description: The ways for the holder to pay the one rupee of a reverse penny drop.
properties:
  intent_url:
    type: string
    description: A link that opens any UPI app.
  phonepe_url:
    type: string
    description: A link that opens PhonePe.
  gpay_url:
    type: string
    description: A link that opens Google Pay.
  paytm_url:
    type: string
    description: A link that opens Paytm.
  bhim_url:
    type: string
    description: A link that opens BHIM.
  encoded_qr_code:
    type: string
    description: A QR code to scan, as an image in Base64.
