type: object
description: The body of a failed call.
required: [error]
properties:
  error:
    type: object
    description: Why the call failed.
    required: [code]
    properties:
      code:
        $ref: ./ErrorCode.yaml
      message:
        type: string
        description: The failure in words.
      debug:
        description: More detail, in the sandbox only.
        type: string
