parameters:
  - $ref: ./parameters/QrCodeId.yaml
get:
  operationId: qrCodes.get
  summary: Get a QR code
  description: Reads one QR code, with what it has collected.
  tags: [QR codes]
  externalDocs:
    url: https://razorpay.com/docs/api/qr-codes/fetch-with-id/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [qrCode.fetch]
  responses:
    "200":
      description: The QR code.
      content:
        application/json:
          schema:
            $ref: ./schemas/QrCode.yaml
          examples:
            default:
              $ref: ./examples/qr-code.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: qrCodes.update
  summary: Update a QR code
  description: Changes a QR code's notes. Nothing else about it can change.
  tags: [QR codes]
  externalDocs:
    url: https://razorpay.com/docs/api/qr-codes/update/
  x-retry: safe
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/QrCodeUpdateParams.yaml
        examples:
          default:
            value:
              notes:
                till: "2"
  responses:
    "200":
      description: The QR code after the change.
      content:
        application/json:
          schema:
            $ref: ./schemas/QrCode.yaml
          examples:
            default:
              $ref: ./examples/qr-code.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed or unknown, or the notes break their limits.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
