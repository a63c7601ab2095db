get:
  operationId: partnerMerchants.list
  summary: List your merchants
  description: Lists the merchants under your partner account.
  tags: [Partner merchants]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/merchant-onboarding/get-merchants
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
      description: A page of merchants.
      content:
        application/json:
          schema:
            $ref: ./schemas/PartnerMerchantList.yaml
          examples:
            default:
              value:
                code: SUCCESS
                items:
                  - id: "4100000000000000021"
                    companyName: Roti Lane Sdn Bhd
                    partnerId: "4100000000000000007"
                    isActive: true
                    status: REVIEWING
                    companyType: PRIVATE LIMITED COMPANY (SDN BHD)
                    registrationNumber: "202501000123"
                    businessCategory: FOOD AND BEVERAGE
                    countryCode: "60"
                    phoneNumber: "300000123"
                    addressLine1: 12 JALAN KOPI 3
                    addressLine2: ""
                    postcode: "59100"
                    city: KUALA LUMPUR
                    state: W.P. KUALA LUMPUR
                    country: MALAYSIA
                    isMasterMerchant: false
                    isPartner: false
                    createdAt: "2026-05-01T01:00:00Z"
                    updatedAt: "2026-05-01T01:30:00Z"
                meta: {}
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `NOT_PARTNER_ACCOUNT`.
