parameters:
  - $ref: ./parameters/PaymentId.yaml
post:
  operationId: payments.capture
  summary: Capture a payment
  description: >-
    Takes the money that an authorised payment holds. A payment that is not captured in time goes back to the customer.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/capture/
  x-sdk-methods: [payments.capture]
  x-retry: never
  x-recovery: Read the payment with `payments.get`, and capture again only if it is still `authorized`.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PaymentCaptureParams.yaml
        examples:
          default:
            value:
              amount: 84900
              currency: INR
  responses:
    "200":
      description: The captured payment.
      content:
        application/json:
          schema:
            $ref: ./schemas/Payment.yaml
          examples:
            default:
              $ref: ./examples/payment.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The amount is not an integer or differs from the authorised one, the payment is not `authorized`, its order is
        already paid, or the id is unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
