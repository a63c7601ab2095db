type: object
description: How a payment through Checkout ended. It has one of its two members.
properties:
  checkout:
    type: object
    description: The signed fields, for `handler` or `callback_url`.
    additionalProperties:
      type: string
  failure:
    $ref: ./CheckoutFailure.yaml
    description: Why the payment failed.
