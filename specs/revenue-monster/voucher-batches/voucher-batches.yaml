get:
  operationId: voucherBatches.list
  summary: List voucher batches
  description: Lists the batches of vouchers that the merchant has created.
  tags: [Voucher batches]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/voucher/get-voucher-batches
  x-retry: safe
  x-evidence: published
  x-quirk: The page lists no parameters for voucher batches, but the Go SDK sends `cursor` and `filter`.
  x-pagination:
    style: cursor
    items: items
    cursorParam: cursor
    next: meta.cursor
  parameters:
    - $ref: ../common/parameters/Cursor.yaml
    - name: filter
      in: query
      description: >-
        A JSON object as text. It can hold a `status`, and `isStatic` set to true for batches that share one code.
      schema:
        type: string
      example: '{"status":"COMPLETED"}'
  responses:
    "200":
      description: A page of batches.
      content:
        application/json:
          schema:
            $ref: ./schemas/VoucherBatchList.yaml
          examples:
            default:
              value:
                code: SUCCESS
                items:
                  - id: "1772326800123456789"
                    key: YmF0Y2gtYmVhbnMtMjAyNg
                    label: RM 5 off beans
                    type: CASH
                    amount: 500
                    discountRate: 0
                    minimumSpendAmount: 3000
                    quantity: 200
                    balanceQuantity: 199
                    usedQuantity: 1
                    status: COMPLETED
                    origin: SYSTEM
                    expiry:
                      type: DYNAMIC
                      day: 30
                      expiredAt: null
                    imageUrl: ""
                    isShipping: false
                    isDeviceRedeem: false
                    createdAt: "2026-03-01T01:00:00Z"
                    updatedAt: "2026-03-02T02:10:00Z"
                meta:
                  count: 1
    default:
      $ref: ../common/responses/Failure.yaml
