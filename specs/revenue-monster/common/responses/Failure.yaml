description: A failure. A body with a top-level `error` is one under any status. A proxy may answer with text.
x-quirk: No page gives HTTP statuses for failures, so a top-level `error` means failure even under 200.
content:
  application/json:
    schema:
      $ref: ../schemas/ErrorResponse.yaml
    example:
      error:
        code: INVALID_REQUEST
        message: The request is malformed
  text/*:
    schema:
      type: string
