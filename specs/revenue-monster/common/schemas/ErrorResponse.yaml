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
      description:
        description: Further detail of any shape, such as a message for each field that failed validation.
        x-free-form: The Go SDK takes any JSON value here, and no page gives it a shape.
        x-quirk: The Go SDK reads `error.description`, which the pages' tables of a failure omit.
  debug:
    $ref: ./SignatureDebug.yaml
    description: How the server checked the signature. It comes with `INVALID_REQUEST_SIGNATURE`.
    x-quirk: The tables put `debug` inside `error` as a string, but a refused signature has it beside `error` as an object.
