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
                    companyType: PRIVATE LIMITED COMPANY (SDN BHD)
                    registrationNumber: "202401000001"
                    businessCategory: FOOD AND BEVERAGE
                    countryCode: "60"
                    phoneNumber: "300000123"
                    addressLine1: 12 Jalan Contoh
                    addressLine2: ""
                    postcode: "30000"
                    city: Ipoh
                    state: Perak
                    country: Malaysia
                    bankAccountType: CORPORATE
                    bankAccountHolderName: Roti Lane Sdn Bhd
                    bankName: Hong Leong Bank
                    createdAt: "2026-05-01T01:00:00Z"
                    updatedAt: "2026-05-06T03:00:00Z"
                meta: {}
    default:
      $ref: ../common/responses/Failure.yaml
