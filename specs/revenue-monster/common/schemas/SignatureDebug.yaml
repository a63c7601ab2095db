type: object
description: What the server expected of a request's signature. It repeats the request's body, so keep it out of logs.
properties:
  preVerifyContent:
    type: object
    description: The server's own working, under the keys `step1` to `step5`. Compare each step with yours.
    additionalProperties:
      type: object
      properties:
        content:
          type: string
          description: "The step's result: the sorted body, its base64, then the text to sign. The last step has none."
        remark:
          type: string
          description: What the step does.
  requestHeader:
    type: object
    description: The verdict on each of `X-Nonce-Str`, `X-Signature` and `X-Timestamp`, by name.
    additionalProperties:
      type: object
      properties:
        currentValue:
          type: string
          description: What the request sent.
        isValid:
          type: boolean
          description: Whether the server accepted it.
        remark:
          type: string
          description: The rule that the header must follow.
