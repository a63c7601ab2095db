description: >-
  The control could not apply (400), came from another site (403), is not one of this provider's (404), or had a body
  over the limit (413).
content:
  application/json:
    schema:
      $ref: ../schemas/ControlError.yaml
    example:
      error:
        message: The order is already paid.
