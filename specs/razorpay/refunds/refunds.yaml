get:
  operationId: refunds.list
  summary: List refunds
  description: Lists the account's refunds, newest first, a page at a time.
  tags: [Refunds]
  externalDocs:
    url: https://razorpay.com/docs/api/refunds/fetch-all/
  x-sdk-methods: [refunds.all]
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
      description: A page of refunds.
      content:
        application/json:
          schema:
            $ref: ./schemas/RefundList.yaml
          examples:
            default:
              $ref: ./examples/refund-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A filter is out of range.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
