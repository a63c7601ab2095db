get:
  operationId: qrCodes.list
  summary: List QR codes
  description: Lists your QR codes, a page at a time.
  tags: [QR codes]
  externalDocs:
    url: https://razorpay.com/docs/api/qr-codes/fetch-all/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [qrCode.all]
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - name: customer_id
      in: query
      description: Only the codes made for this customer.
      schema:
        type: string
    - name: payment_id
      in: query
      description: Only the code through which this payment came.
      schema:
        type: string
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of QR codes.
      content:
        application/json:
          schema:
            $ref: ./schemas/QrCodeList.yaml
          examples:
            default:
              value:
                entity: collection
                count: 1
                items:
                  - id: qr_Nr5NyF9mHh3XwR
                    entity: qr_code
                    name: Tasting counter
                    type: upi_qr
                    usage: multiple_use
                    image_url: https://qr.example/i/Tc4w9Lm
                    fixed_amount: false
                    payments_amount_received: 18000
                    payments_count_received: 1
                    status: active
                    notes: []
                    description: null
                    payment_amount: null
                    customer_id: null
                    close_by: null
                    created_at: 1767571200
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The customer's or the payment's id is not valid, or a query parameter is out of range.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: qrCodes.create
  summary: Create a QR code
  description: Makes a code that customers scan to pay, once or many times. Razorpay enables QR codes on request.
  tags: [QR codes]
  externalDocs:
    url: https://razorpay.com/docs/api/qr-codes/create/
  x-retry: never
  x-recovery: Look for it with `qrCodes.list` before you repeat it.
  x-evidence: published
  x-sdk-methods: [qrCode.create]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/QrCodeCreateParams.yaml
        examples:
          default:
            value:
              type: upi_qr
              usage: multiple_use
              name: Tasting counter
              notes:
                till: "2"
  responses:
    "200":
      description: The new QR code.
      content:
        application/json:
          schema:
            $ref: ./schemas/QrCode.yaml
          examples:
            default:
              $ref: ./examples/qr-code.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        A field is missing, unknown or wrong, the amount is below 1, the customer's id is not valid, or `close_by` is
        out of range.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
