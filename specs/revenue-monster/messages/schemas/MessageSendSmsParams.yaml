type: object
description: A text message and its recipient.
additionalProperties: false
required: [countryCode, phoneNumber, message, type]
properties:
  countryCode:
    type: string
    description: The country code, without a plus sign.
  phoneNumber:
    type: string
    description: The number, without its country code.
  message:
    type: string
    description: The text to send.
  type:
    type: string
    enum: [VERIFY_CODE, TAC]
    description: The kind of message. Both values mean a one-time code.
    x-quirk: The page gives an SMS the type `VERIFY_CODE`, but the Go SDK sends `TAC`.
  gateway:
    type: string
    description: The SMS gateway to use. Only the Go SDK has it, and it lists no values.
