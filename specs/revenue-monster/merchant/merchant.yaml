get:
  operationId: merchant.get
  summary: Get the merchant's profile
  description: Reads the merchant account that the access token acts for.
  tags: [Merchant]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/settings/merchant-detail/merchant-profile
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The merchant.
      content:
        application/json:
          schema:
            $ref: ./schemas/MerchantResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  id: "4100000000000000021"
                  companyName: Kopi Corner Sdn Bhd
                  companyType: PRIVATE LIMITED COMPANY (SDN BHD)
                  companyLogoUrl: https://assets.example/kopi-corner/logo.png
                  registrationNumber: "202501000123"
                  businessCategory: FOOD AND BEVERAGE
                  establishedAt: "2025-06-01T00:00:00Z"
                  countryCode: "60"
                  phoneNumber: "300000123"
                  addressLine1: 12 JALAN KOPI 3
                  addressLine2: ""
                  postcode: "59100"
                  city: KUALA LUMPUR
                  state: W.P. KUALA LUMPUR
                  country: MALAYSIA
                  isActive: true
                  status: VERIFIED
                  isMasterMerchant: false
                  isPartner: false
                  gstNo: ""
                  createdAt: "2025-11-10T03:00:00Z"
                  updatedAt: "2025-11-18T08:20:00Z"
    default:
      $ref: ../common/responses/Failure.yaml
