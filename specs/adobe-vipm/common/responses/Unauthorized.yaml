description: The access token is missing, malformed or expired.
content:
  application/json:
    schema:
      $ref: ../schemas/ErrorResponse.yaml
    example:
      error_code: "401013"
      message: The token is not valid
  text/*:
    schema:
      type: string
