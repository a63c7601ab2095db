parameters:
  - $ref: ./parameters/DisputeId.yaml
post:
  operationId: disputes.accept
  summary: Accept a dispute
  description: Gives up an open dispute. It becomes `lost`, and its amount leaves your balance. This cannot be undone.
  tags: [Disputes]
  externalDocs:
    url: https://razorpay.com/docs/api/disputes/accept/
  x-retry: never
  x-recovery: Read it with `disputes.get`, and repeat it only if it is still `open`.
  x-evidence: inferred
  x-sdk-methods: [disputes.accept]
  responses:
    "200":
      description: The lost dispute.
      content:
        application/json:
          schema:
            $ref: ./schemas/Dispute.yaml
          examples:
            default:
              value:
                id: disp_Nr1JnV5fUz7PrK
                entity: dispute
                payment_id: pay_Nq8FzC3nHr9UeB
                amount: 500000
                currency: INR
                amount_deducted: 500000
                reason_code: goods_not_received
                respond_by: 1768415400
                status: lost
                phase: chargeback
                created_at: 1767744000
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The id is malformed or unknown, the dispute is not open, its deadline has passed, or a body was sent.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
