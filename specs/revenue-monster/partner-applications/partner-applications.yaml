parameters:
  - $ref: ../partner-merchants/parameters/PartnerMerchantId.yaml
get:
  operationId: partnerApplications.list
  summary: List a merchant's applications
  description: Lists the API applications of one of your merchants. The reply holds their secrets, so never log it.
  tags: [Partner applications]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/merchant-onboarding/application-clients/get-application-clients
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The applications.
      content:
        application/json:
          schema:
            $ref: ./schemas/PartnerApplicationList.yaml
          examples:
            default:
              value:
                code: SUCCESS
                items:
                  - clientId: "1777683600123456789"
                    clientSecret: mock-client-secret
                    name: Roti Lane tills
                    merchantId: "4100000000000000021"
                    userId: "1777597200323456789"
                    isActive: true
                    createdAt: "2026-05-02T01:00:00Z"
                    updatedAt: "2026-05-02T01:00:00Z"
                meta:
                  count: 1
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `MERCHANT_NOT_FOUND` or `PARTNER_NOT_SAME`.
