parameters:
  - $ref: ./parameters/QrCodeId.yaml
get:
  operationId: qrCodes.listPayments
  summary: List a QR code's payments
  description: Lists the payments made by scanning one code, a page at a time.
  tags: [QR codes]
  externalDocs:
    url: https://razorpay.com/docs/api/qr-codes/fetch-payments/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [qrCode.fetchAllPayments]
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of payments.
      content:
        application/json:
          schema:
            $ref: ../payments/schemas/PaymentList.yaml
          examples:
            default:
              value:
                entity: collection
                count: 1
                items:
                  - id: pay_Nr6PzG2nJk4YxS
                    entity: payment
                    amount: 18000
                    currency: INR
                    status: captured
                    method: upi
                    captured: true
                    vpa: hillbakery@examplebank
                    notes: []
                    order_id: null
                    invoice_id: null
                    description: null
                    international: false
                    amount_refunded: 0
                    refund_status: null
                    card_id: null
                    bank: null
                    wallet: null
                    email: null
                    contact: null
                    fee: 0
                    tax: 0
                    error_code: null
                    error_description: null
                    created_at: 1767600000
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed or unknown, or a query parameter is out of range.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
