parameters:
  - $ref: ./parameters/TransactionQrCodeKey.yaml
get:
  operationId: transactionQrCodes.get
  summary: Get a payment QR code
  description: Reads one code.
  deprecated: true
  tags: [Transaction QR codes]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/payment/transactionQR/get-transaction-qr-code-url-by-code
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The code.
      content:
        application/json:
          schema:
            $ref: ./schemas/TransactionQrCodeResponse.yaml
          examples:
            default:
              $ref: ./examples/transaction-qr-code.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as an unknown code (`TRANSACTION_QR_CODE_NOT_FOUND`).
