post:
  operationId: payments.validateVpa
  summary: Check a UPI address
  description: >-
    Finds out whether a UPI address exists, before you collect from it. Since 28 February 2026 the collect flow is open
    only to exempt businesses.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-methods/upi/vpa-validation/
  x-sdk-methods: [payments.validateVpa]
  x-retry: safe
  x-read-only: true
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PaymentValidateVpaParams.yaml
        examples:
          default:
            value:
              vpa: lotustea@examplebank
  responses:
    "200":
      description: Whether the address exists, and whose it is.
      content:
        application/json:
          schema:
            $ref: ./schemas/PaymentVpaValidation.yaml
          examples:
            default:
              value:
                vpa: lotustea@examplebank
                success: true
                customer_name: Lotus Tea House
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The address is missing or invalid.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
