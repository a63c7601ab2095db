type: object
description: The confirmation that a token was ended.
required: [message]
properties:
  message:
    type: string
    description: The confirmation in words.
