description: The API key is missing or wrong.
content:
  application/json:
    schema:
      $ref: ../schemas/ErrorResponse.yaml
    example:
      error_code: "403003"
      message: The API key is not valid
  text/*:
    schema:
      type: string
