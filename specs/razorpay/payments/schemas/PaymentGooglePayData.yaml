type: object
description: The values for a Google Pay request.
properties:
  card:
    type: object
    description: The values for paying by card.
    properties:
      supported_networks:
        type: array
        description: The card networks that the payment can use.
        items:
          type: string
      gateway_reference_id:
        type: string
        description: Razorpay's reference for the card payment.
  upi:
    type: object
    description: The values for paying by UPI.
    properties:
      payee_vpa:
        type: string
        description: The UPI address to pay.
      mcc:
        type: string
        description: Your merchant category code.
      gateway_reference_id:
        type: string
        description: Razorpay's reference for the UPI payment.
