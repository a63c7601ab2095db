parameters:
  - $ref: ../payments/parameters/PaymentId.yaml
get:
  operationId: payments.getBankTransfer
  summary: Get a payment's bank transfer
  description: Reads who sent a payment into a virtual bank account, and over which network.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/smart-collect/fetch-payments-bank-transfer/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [payments.bankTransfer]
  responses:
    "200":
      description: The bank transfer behind the payment.
      content:
        application/json:
          schema:
            $ref: ./schemas/BankTransfer.yaml
          examples:
            default:
              $ref: ./examples/bank-transfer.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The payment is unknown, or was not made by bank transfer.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
