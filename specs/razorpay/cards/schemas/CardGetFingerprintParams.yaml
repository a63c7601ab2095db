description: The card to identify, by either its number or its Razorpay token.
oneOf:
  - type: object
    title: By number
    additionalProperties: false
    required: [number]
    properties:
      number:
        type: string
        description: The card's number, or that of a Visa or Mastercard token.
      tokenised:
        type: boolean
        description: Whether `number` is a token's.
  - type: object
    title: By token
    additionalProperties: false
    required: [token]
    properties:
      token:
        type: string
        description: The saved card's id, which starts with `token_`.
