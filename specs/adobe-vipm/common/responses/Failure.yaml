description: Any other failure, such as a rate limit (429) or an outage (5xx). The gateway may answer with text.
content:
  application/json:
    schema:
      $ref: ../schemas/ErrorResponse.yaml
    example:
      code: "1124"
      message: Internal Server Error
  text/*:
    schema:
      type: string
