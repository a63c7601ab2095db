description: The token to charge, named by one of its two ids.
oneOf:
  - type: object
    title: By provider token
    additionalProperties: false
    required: [id]
    properties:
      id:
        type: string
        description: The id of a provider's token, which starts with `spt_`.
  - type: object
    title: By Razorpay token
    additionalProperties: false
    required: [token_id]
    properties:
      token_id:
        type: string
        description: The id of the Razorpay token, which starts with `token_`.
