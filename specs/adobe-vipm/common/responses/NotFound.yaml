description: An id in the path is unknown.
content:
  application/json:
    schema:
      $ref: ../schemas/ErrorResponse.yaml
    example:
      code: "1116"
      message: Invalid Customer
