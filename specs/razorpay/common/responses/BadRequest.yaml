description: Razorpay refused the request. An id that is malformed or unknown also gives this status.
content:
  application/json:
    schema:
      $ref: ../schemas/ErrorResponse.yaml
    example:
      error:
        code: BAD_REQUEST_ERROR
        description: The id provided does not exist
        source: business
        step: payment_initiation
        reason: input_validation_failed
        metadata: {}
