type: object
description: Why a control failed.
required: [error]
properties:
  error:
    type: object
    description: The failure.
    required: [message]
    properties:
      message:
        type: string
        description: The reason, in words.
