type: object
description: What a payment made.
properties:
  payment:
    $ref: ./ProviderObject.yaml
    description: Razorpay's payment.
  checkout:
    type: object
    description: The signed fields that the browser would get from Razorpay. A payment that is not authorized has none.
    additionalProperties:
      type: string
  transaction:
    $ref: ./ProviderObject.yaml
    description: Revenue Monster's transaction.
  redirectUrl:
    type: string
    description: Where Revenue Monster would send the browser.
