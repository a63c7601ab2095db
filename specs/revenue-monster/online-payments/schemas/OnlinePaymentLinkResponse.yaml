type: object
description: A reply that holds a new checkout's id and page.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: object
    description: The new checkout.
    required: [checkoutId, url]
    properties:
      checkoutId:
        type: string
        description: The checkout's id. Keep it a string; it is too long for a number.
      url:
        type: string
        description: The hosted page to send the payer to.
