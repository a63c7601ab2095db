get:
  operationId: disputes.list
  summary: List disputes
  description: Lists the disputes against your payments, a page at a time.
  tags: [Disputes]
  externalDocs:
    url: https://razorpay.com/docs/api/disputes/fetch-all/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [disputes.all]
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - $ref: ./parameters/DisputeExpand.yaml
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of disputes.
      content:
        application/json:
          schema:
            $ref: ./schemas/DisputeList.yaml
          examples:
            default:
              value:
                entity: collection
                count: 1
                items:
                  - id: disp_Nr1JnV5fUz7PrK
                    entity: dispute
                    payment_id: pay_Nq8FzC3nHr9UeB
                    amount: 500000
                    currency: INR
                    amount_deducted: 0
                    reason_code: goods_not_received
                    respond_by: 1768415400
                    status: open
                    phase: chargeback
                    created_at: 1767744000
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: An expansion is unknown, or a query parameter is out of range.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
