parameters:
  - $ref: ./parameters/PayoutId.yaml
get:
  operationId: payouts.get
  summary: Get a payout
  description: Reads one payout by id. To follow its state, Razorpay advises webhooks over polling.
  tags: [Payouts]
  externalDocs:
    url: https://razorpay.com/docs/api/x/payouts/fetch-with-id/
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The payout.
      content:
        application/json:
          schema:
            $ref: ./schemas/Payout.yaml
          examples:
            default:
              $ref: ./examples/payout.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed or unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
