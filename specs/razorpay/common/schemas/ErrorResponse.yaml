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
  - type: object
    title: Bare error
    x-untyped: true
    x-quirk: A feature that is switched off can answer good keys with 401 and `{"error":"Unauthorized"}`, with no code.
    required: [error]
    properties:
      error:
        type: string
        description: Why the call was refused.
  - type: object
    title: List of errors
    x-untyped: true
    x-quirk: The disputes service fails with `status_code`, `success` and `errors`, and no error envelope.
    required: [status_code, success, errors]
    properties:
      status_code:
        type: integer
        description: The HTTP status.
      success:
        type: boolean
        const: false
        description: Always false.
      errors:
        type: array
        description: Each thing that is wrong, in words.
        items:
          type: string
