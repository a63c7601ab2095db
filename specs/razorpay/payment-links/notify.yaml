parameters:
  - $ref: ./parameters/PaymentLinkId.yaml
  - $ref: ../common/parameters/NotifyMedium.yaml
post:
  operationId: paymentLinks.notifyBy
  summary: Send a payment link
  description: Sends the link to its customer by SMS or email. Each call sends another message.
  tags: [Payment links]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/payment-links/resend/
  x-sdk-methods: [paymentLink.notifyBy]
  x-retry: never
  x-recovery: No call shows whether it was sent, and a repeat sends the link again.
  x-evidence: recorded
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
