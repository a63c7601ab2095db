type: object
description: A card saved with Razorpay TokenHQ.
additionalProperties: false
required: [input_type, token_id, token_provider]
properties:
  input_type:
    type: string
    const: razorpay_token
    description: How the card is given.
  token_id:
    type: string
    description: The token's id, which starts with `token_`.
  token_provider:
    type: string
    description: Who issued the token, which here is `razorpay`.
