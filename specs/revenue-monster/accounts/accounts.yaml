get:
  operationId: accounts.list
  summary: List settlement accounts
  description: Lists the merchant's settlement accounts.
  tags: [Accounts]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/settings/account-detail/get-accounts
  x-retry: safe
  x-evidence: published
  x-pagination:
    style: cursor
    items: items
    cursorParam: cursor
    next: meta.cursor
  parameters:
    - $ref: ../common/parameters/Cursor.yaml
  responses:
    "200":
      description: A page of accounts.
      content:
        application/json:
          schema:
            $ref: ./schemas/AccountList.yaml
          examples:
            default:
              value:
                code: SUCCESS
                items:
                  - id: "1777597200123456789"
                    merchantId: "4100000000000000021"
                    isDefault: true
                    status: VERIFIED
                    companyName: Roti Lane Sdn Bhd
                    bankCode: HLBB
                    bankAccountNo: "00012345678"
                    createdAt: "2026-05-01T01:00:00Z"
                    updatedAt: "2026-05-06T03:00:00Z"
                meta: {}
    default:
      $ref: ../common/responses/Failure.yaml
