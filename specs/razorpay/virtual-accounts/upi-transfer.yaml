parameters:
  - $ref: ../payments/parameters/PaymentId.yaml
get:
  operationId: payments.getUpiTransfer
  summary: Get a payment's UPI transfer
  description: Reads who sent a payment to a virtual UPI id.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/smart-collect-2/fetch-payments-upi/
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The UPI transfer behind the payment.
      content:
        application/json:
          schema:
            $ref: ./schemas/UpiTransfer.yaml
          examples:
            default:
              $ref: ./examples/upi-transfer.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The payment is unknown, or was not made to a virtual UPI id.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
