post:
  operationId: qrCodes.createTestPayment
  summary: Pay a QR code in test mode
  description: Pays a Bharat QR code that was made with a test key. It sends the webhooks that a real payment would.
  tags: [QR codes]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-methods/bharatqr/testing/
  x-retry: never
  x-recovery: Look for it with `qrCodes.listPayments` before you repeat it.
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/QrCodeCreateTestPaymentParams.yaml
        examples:
          default:
            value:
              reference: qr_Rk8wN2cVx5HtPa
              amount: 84900
              method: upi
  responses:
    "200":
      description: The payment was made. The page shows no reply.
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The QR code is unknown, or the key is a live one.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
