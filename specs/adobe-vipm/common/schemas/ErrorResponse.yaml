description: The body of a failed call.
anyOf:
  - $ref: ./PartnerError.yaml
  - type: object
    title: Gateway error
    x-quirk: The gateway in front of the API sends `error_code` in place of `code`, or plain text.
    required: [error_code, message]
    properties:
      error_code:
        type: string
        description: The gateway's own code, which starts with the HTTP status.
      message:
        type: string
        description: The failure in words.
