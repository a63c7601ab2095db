description: The request is well formed, but breaks a rule of the programme.
content:
  application/json:
    schema:
      $ref: ../schemas/ErrorResponse.yaml
    example:
      code: RETURN_QTY_EXCEEDS_REMAINING
      message: Line 1 has 5 licences left to return, not 8
