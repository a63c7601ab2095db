description: The body of a failed call.
anyOf:
  - type: object
    title: Partner API error
    required: [code, message]
    properties:
      code:
        $ref: ./ErrorCode.yaml
      message:
        type: string
        description: The failure in words.
      additionalDetails:
        type: array
        description: The fields or line items at fault, or finer reasons.
        items:
          type: string
  - type: object
    title: Gateway error
    x-quirk: The gateway in front of the API sends `error_code` in place of `code`, or plain text.
    required: [error_code, message]
    properties:
      error_code:
        type: string
        description: The gateway's own code.
      message:
        type: string
        description: The failure in words.
