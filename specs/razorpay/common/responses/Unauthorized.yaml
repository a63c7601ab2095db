description: The key is wrong, has expired, or belongs to the other mode.
x-quirk: Many pages give status 400 for bad credentials, but the API sends 401.
content:
  application/json:
    schema:
      $ref: ../schemas/ErrorResponse.yaml
    example:
      error:
        code: BAD_REQUEST_ERROR
        description: Authentication failed
