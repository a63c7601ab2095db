description: The body of a failed call.
anyOf:
  - type: object
    title: Error envelope
    required: [error]
    properties:
      error:
        $ref: ./ErrorDetail.yaml
      next:
        type: array
        description: The actions that are still open after a one-time password was refused.
        items:
          type: string
          x-known-values: [otp_submit, otp_resend]
  - type: object
    title: Gateway message
    x-quirk: Some 404 replies come from the gateway and hold a bare `message`, with no error envelope.
    required: [message]
    properties:
      message:
        type: string
        description: Why the gateway refused the call.
