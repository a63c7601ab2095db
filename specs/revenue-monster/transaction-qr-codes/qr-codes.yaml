get:
  operationId: transactionQrCodes.list
  summary: List payment QR codes
  description: Lists the codes made through the API or in the merchant portal.
  deprecated: true
  tags: [Transaction QR codes]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/payment/transactionQR/get-transaction-qr-code-url
  x-retry: safe
  x-evidence: published
  x-quirk: >-
    The page for the list of QR codes says that it has no parameters, yet shows `order[]`, `limit` and `filter`; its
    cursor is assumed from the other lists.
  x-pagination:
    style: cursor
    items: items
    cursorParam: cursor
    next: meta.cursor
  parameters:
    - $ref: ../common/parameters/Cursor.yaml
    - $ref: ../common/parameters/Limit.yaml
    - name: filter
      in: query
      description: A JSON object, as text, of the values that fields must have. A dot reaches into `expiry`.
      schema:
        type: string
      example: '{"type":"STATIC"}'
    - name: order[]
      in: query
      description: The fields to sort by.
      schema:
        type: array
        items:
          type: string
      example: [createdAt]
  responses:
    "200":
      description: A page of codes.
      content:
        application/json:
          schema:
            $ref: ./schemas/TransactionQrCodeList.yaml
          examples:
            default:
              value:
                code: SUCCESS
                items:
                  - code: 3f9c0b7d52e14a68b0c1d2e3f4a5b6c7
                    qrCodeUrl: https://pay.example/payment/unified?code=3f9c0b7d52e14a68b0c1d2e3f4a5b6c7
                    storeId: "1600000000000000034"
                    type: STATIC
                    status: VALID
                    isPreFillAmount: true
                    amount: 1500
                    currencyType: MYR
                    platform: OPEN_API
                    method: [BOOST_MY]
                    expiry:
                      type: PERMANENT
                      day: 0
                      expiredAt: "2050-12-31T23:59:59Z"
                    createdAt: "2026-03-01T02:00:00Z"
                    updatedAt: "2026-03-01T02:00:00Z"
                meta:
                  count: 1
    default:
      $ref: ../common/responses/Failure.yaml
