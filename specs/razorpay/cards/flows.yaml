post:
  operationId: cards.getFlows
  summary: Check how a card authenticates
  description: Tells whether a card takes an `auth_type` of `otp`. A payment that asks for it on another card fails.
  tags: [Cards]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-methods/cards/authentication/native-otp/
  x-retry: safe
  x-read-only: true
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/CardGetFlowsParams.yaml
        examples:
          default:
            value:
              card_number: "4100280000001007"
  responses:
    "200":
      description: The ways that the card supports.
      content:
        application/json:
          schema:
            $ref: ./schemas/CardFlowsResponse.yaml
          examples:
            default:
              value:
                otp: true
                pin: false
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The number is missing or invalid.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
