post:
  operationId: turboUpi.createSession
  summary: Create a Turbo UPI session
  description: Makes the token that the Turbo UPI SDK in your app asks for.
  tags: [Turbo UPI]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-gateway/flutter-integration/standard/payment-methods/turbo-upi/
  x-retry: never
  x-recovery: No call finds a session. No money moves, so ask for another.
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/TurboUpiCreateSessionParams.yaml
        examples:
          default:
            value:
              customer_reference: "9000012345"
  responses:
    "200":
      description: The session.
      content:
        application/json:
          schema:
            $ref: ./schemas/TurboUpiSession.yaml
          examples:
            default:
              value:
                token: example-session-token
                expire_at: 1767229200
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The customer's reference is missing.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
