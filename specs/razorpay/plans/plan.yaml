parameters:
  - $ref: ./parameters/PlanId.yaml
get:
  operationId: plans.get
  summary: Get a plan
  description: Reads one plan by id.
  tags: [Plans]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/subscriptions/fetch-a-plan/
  x-sdk-methods: [plans.fetch]
  x-retry: safe
  x-evidence: recorded
  responses:
    "200":
      description: The plan.
      content:
        application/json:
          schema:
            $ref: ./schemas/Plan.yaml
          examples:
            default:
              $ref: ./examples/plan.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
