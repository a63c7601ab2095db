parameters:
  - $ref: ./parameters/PaymentId.yaml
get:
  operationId: payments.listRefunds
  summary: List a payment's refunds
  description: Lists the refunds of one payment, a page at a time.
  tags: [Refunds]
  externalDocs:
    url: https://razorpay.com/docs/api/refunds/fetch-multiple-refund-payment/
  x-sdk-methods: [payments.fetchMultipleRefund, refunds.all]
  x-retry: safe
  x-evidence: published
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
      description: A page of the payment's refunds.
      content:
        application/json:
          schema:
            $ref: ../refunds/schemas/RefundList.yaml
          examples:
            default:
              $ref: ../refunds/examples/refund-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The payment's id is malformed or unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
