parameters:
  - name: eligibility_id
    in: path
    required: true
    description: The `eligibility_req_id` of an earlier check, which starts with `elig_`.
    schema:
      type: string
    example: elig_Nq6BvK9sTd3WmC
get:
  operationId: customers.getEligibility
  summary: Get an eligibility check
  description: Reads the lenders' latest answers to an earlier check.
  tags: [Customers]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-gateway/emi%C2%B2/eligibility-check/
  x-retry: safe
  x-evidence: inferred
  x-sdk-methods: [customers.fetchEligibility]
  responses:
    "200":
      description: Each lender's answer, without the amount and the customer.
      content:
        application/json:
          schema:
            $ref: ./schemas/Eligibility.yaml
          examples:
            default:
              value:
                instruments:
                  - method: paylater
                    provider: lazypay
                    eligibility_req_id: elig_Nq6BvK9sTd3WmC
                    eligibility:
                      status: eligible
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed or unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
