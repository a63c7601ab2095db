description: Any other failure, such as a rate limit (429) or an outage (5xx). A proxy may answer with text.
content:
  application/json:
    schema:
      $ref: ../schemas/ErrorResponse.yaml
    example:
      error:
        code: SERVER_ERROR
        description: The request could not be completed
  text/*:
    schema:
      type: string
