description: Adobe refused the request.
content:
  application/json:
    schema:
      $ref: ../schemas/ErrorResponse.yaml
    example:
      code: "1117"
      message: Some Fields are Invalid
      additionalDetails: [offset]
