type: object
description: Word that a customer joined a linked membership.
required: [message]
properties:
  message:
    type: string
    description: The outcome in words.
