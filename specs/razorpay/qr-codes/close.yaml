parameters:
  - $ref: ./parameters/QrCodeId.yaml
post:
  operationId: qrCodes.close
  summary: Close a QR code
  description: Stops a QR code from taking payments.
  tags: [QR codes]
  externalDocs:
    url: https://razorpay.com/docs/api/qr-codes/close/
  x-retry: never
  x-recovery: Read it with `qrCodes.get`, and repeat it only if it is still `active`.
  x-evidence: published
  x-sdk-methods: [qrCode.close]
  responses:
    "200":
      description: The closed QR code.
      content:
        application/json:
          schema:
            $ref: ./schemas/QrCode.yaml
            x-api: { form: ClosedQrCode }
          examples:
            default:
              value:
                id: qr_Nr5NyF9mHh3XwR
                entity: qr_code
                name: Tasting counter
                type: upi_qr
                usage: multiple_use
                image_url: https://qr.example/i/Tc4w9Lm
                fixed_amount: false
                payments_amount_received: 18000
                payments_count_received: 1
                status: closed
                notes: []
                close_reason: on_demand
                closed_at: 1767657600
                description: null
                payment_amount: null
                customer_id: null
                close_by: null
                created_at: 1767571200
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is unknown or belongs to another account. A malformed id can be reported as a passing fault.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
