parameters:
  - $ref: ./parameters/DisputeId.yaml
get:
  operationId: disputes.get
  summary: Get a dispute
  description: Reads one dispute, with the evidence saved so far.
  tags: [Disputes]
  externalDocs:
    url: https://razorpay.com/docs/api/disputes/fetch/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [disputes.fetch]
  parameters:
    - $ref: ./parameters/DisputeExpand.yaml
  responses:
    "200":
      description: The dispute.
      content:
        application/json:
          schema:
            $ref: ./schemas/Dispute.yaml
          examples:
            default:
              $ref: ./examples/contested-dispute.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account, or an expansion is not allowed.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
