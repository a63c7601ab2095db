type: object
description: The outcome of sending a link to a customer.
required: [success]
properties:
  success:
    type: boolean
    description: Whether the message was sent.
