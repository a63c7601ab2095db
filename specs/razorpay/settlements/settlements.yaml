get:
  operationId: settlements.list
  summary: List settlements
  description: Lists the transfers of your balance to your bank account, a page at a time.
  tags: [Settlements]
  externalDocs:
    url: https://razorpay.com/docs/api/settlements/fetch-all/
  x-retry: safe
  x-evidence: recorded
  x-sdk-methods: [settlements.all]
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
      description: A page of settlements.
      content:
        application/json:
          schema:
            $ref: ./schemas/SettlementList.yaml
          examples:
            default:
              value:
                entity: collection
                count: 1
                items:
                  - id: setl_Nr3LwB7jCe5ZtM
                    entity: settlement
                    amount: 488200
                    status: created
                    fees: 0
                    tax: 0
                    utr: null
                    created_at: 1767398400
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The count is below 1, or a time lies outside 946684800 to 4765046400.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
