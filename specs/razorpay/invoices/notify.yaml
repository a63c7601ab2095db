parameters:
  - $ref: ./parameters/InvoiceId.yaml
  - $ref: ../common/parameters/NotifyMedium.yaml
post:
  operationId: invoices.notifyBy
  summary: Send an invoice
  description: Sends the customer the URL of an invoice or a registration link. Each call sends another message.
  tags: [Invoices]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/invoices/resend/
  x-sdk-methods: [invoices.notifyBy]
  x-retry: never
  x-recovery: No call shows whether it was sent, and a repeat sends the invoice again.
  x-evidence: published
  responses:
    "200":
      description: Whether the message was sent.
      content:
        application/json:
          schema:
            $ref: ../common/schemas/NotifyResponse.yaml
          examples:
            default:
              value:
                success: true
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed or unknown, or the medium is neither `sms` nor `email`.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
