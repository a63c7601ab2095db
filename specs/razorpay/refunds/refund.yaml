parameters:
  - $ref: ./parameters/RefundId.yaml
get:
  operationId: refunds.get
  summary: Get a refund
  description: Reads one refund by id.
  tags: [Refunds]
  externalDocs:
    url: https://razorpay.com/docs/api/refunds/fetch-with-id/
  x-sdk-methods: [refunds.fetch]
  x-retry: safe
  x-evidence: recorded
  responses:
    "200":
      description: The refund.
      content:
        application/json:
          schema:
            $ref: ./schemas/Refund.yaml
          examples:
            default:
              $ref: ./examples/refund.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: refunds.update
  summary: Update a refund's notes
  description: Changes a refund's notes, which are all that can change.
  tags: [Refunds]
  externalDocs:
    url: https://razorpay.com/docs/api/refunds/update/
  x-sdk-methods: [refunds.edit]
  x-retry: safe
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/RefundUpdateParams.yaml
        examples:
          default:
            value:
              notes:
                cause: Dented tin
  responses:
    "200":
      description: The changed refund.
      content:
        application/json:
          schema:
            $ref: ./schemas/Refund.yaml
          examples:
            default:
              $ref: ./examples/refund.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed or unknown, or the notes are missing or break their limits.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
