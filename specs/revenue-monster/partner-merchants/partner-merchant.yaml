parameters:
  - $ref: ./parameters/PartnerMerchantId.yaml
get:
  operationId: partnerMerchants.get
  summary: Get one of your merchants
  description: Reads a merchant under your partner account, with its settlement account.
  tags: [Partner merchants]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/merchant-onboarding/get-merchant
  x-retry: safe
  x-evidence: published
  x-quirk: >-
    The curl sample reads one partner merchant under `/v3/partner/merchants/`, but the heading and the Go SDK use the
    singular.
  responses:
    "200":
      description: The merchant and its account.
      content:
        application/json:
          schema:
            $ref: ./schemas/PartnerMerchantResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  merchant:
                    id: "4100000000000000021"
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
                  settlement:
                    id: "1777597200123456789"
                    merchantId: "4100000000000000021"
                    isDefault: true
                    status: REVIEWING
                    bankAccountNo: "00012345678"
                    bankCode: HLBB
                    companyName: Roti Lane Sdn Bhd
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
                    updatedAt: "2026-05-01T01:20:00Z"
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `MERCHANT_NOT_FOUND`, or `PARTNER_NOT_SAME` for another partner's merchant.
patch:
  operationId: partnerMerchants.update
  summary: Update one of your merchants
  description: Sets a merchant's business and bank details. The reply is its settlement account, not the merchant.
  tags: [Partner merchants]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/merchant-onboarding/update-merchant
  x-retry: safe
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PartnerMerchantUpdateParams.yaml
        examples:
          default:
            $ref: ../accounts/examples/account-details.yaml
  responses:
    "200":
      description: The merchant's settlement account.
      content:
        application/json:
          schema:
            $ref: ../accounts/schemas/AccountResponse.yaml
          examples:
            default:
              $ref: ../accounts/examples/account.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `MERCHANT_NOT_FOUND`, `PARTNER_NOT_SAME` or `MERCHANT_VERIFIED`.
post:
  operationId: partnerMerchants.submit
  summary: Submit one of your merchants for review
  description: Asks Revenue Monster to check a merchant's details. The call has no body.
  tags: [Partner merchants]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/merchant-onboarding/review-merchant
  x-retry: never
  x-recovery: Call `partnerMerchants.get` and see whether the status is REVIEWING.
  x-evidence: published
  responses:
    "200":
      description: The merchant's settlement account, now under review.
      content:
        application/json:
          schema:
            $ref: ../accounts/schemas/AccountResponse.yaml
          examples:
            default:
              $ref: ../accounts/examples/account-reviewing.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `MERCHANT_NOT_FOUND`, `PARTNER_NOT_SAME` or `MERCHANT_VERIFIED`.
