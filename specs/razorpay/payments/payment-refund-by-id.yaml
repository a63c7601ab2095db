parameters:
  - $ref: ./parameters/PaymentId.yaml
  - $ref: ../refunds/parameters/RefundId.yaml
get:
  operationId: payments.getRefund
  summary: Get a payment's refund
  description: Reads one refund of a given payment.
  tags: [Refunds]
  externalDocs:
    url: https://razorpay.com/docs/api/refunds/fetch-specific-refund-payment/
  x-sdk-methods: [payments.fetchRefund, refunds.fetch]
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The refund.
      content:
        application/json:
          schema:
            $ref: ../refunds/schemas/Refund.yaml
          examples:
            default:
              $ref: ../refunds/examples/refund.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: One of the ids is malformed or unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
