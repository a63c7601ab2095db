name: medium
in: path
required: true
description: The channel to send the message on.
schema:
  type: string
  enum: [sms, email]
example: email
