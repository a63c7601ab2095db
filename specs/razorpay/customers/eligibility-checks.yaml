post:
  operationId: customers.checkEligibility
  summary: Check a customer's eligibility for credit
  description: >-
    Asks lenders whether a customer can pay an amount by debit card EMI, cardless EMI or Pay Later. A lender that is
    slow to answer comes back as `pending`; read it later with `customers.getEligibility`. Razorpay enables this call
    on request.
  tags: [Customers]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-gateway/emi%C2%B2/eligibility-check/
  x-retry: safe
  x-read-only: true
  x-evidence: inferred
  x-sdk-methods: [customers.requestEligibilityCheck]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/EligibilityCheckParams.yaml
        examples:
          default:
            value:
              inquiry: affordability
              amount: 840000
              currency: INR
              customer:
                contact: "+919000012345"
              instruments:
                - method: paylater
                  providers: [lazypay]
  responses:
    "200":
      description: Each lender's answer.
      content:
        application/json:
          schema:
            $ref: ./schemas/Eligibility.yaml
          examples:
            default:
              value:
                amount: "840000"
                customer:
                  id: Nq4TzW8bLk2VxA
                  contact: "+919000012345"
                instruments:
                  - method: paylater
                    provider: lazypay
                    eligibility_req_id: elig_Nq6BvK9sTd3WmC
                    eligibility:
                      status: pending
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        A required field is missing (such as `amount_required`) or a value is wrong (such as `invalid_mobile_number`).
        The customer id is unknown (`customer_id_does_not_exist`). The check does not cover an instrument (such as
        `method_not_applicable`), or you do not have it (`method_not_enabled`, `instrument_not_enabled`). A list is too
        long (`max_issuers_limit`, `max_providers_limit`, `max_networks_limit`).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
