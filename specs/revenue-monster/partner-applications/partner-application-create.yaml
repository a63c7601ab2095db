parameters:
  - $ref: ../partner-merchants/parameters/PartnerMerchantId.yaml
post:
  operationId: partnerApplications.create
  summary: Create an application for a merchant
  description: >-
    Makes API credentials for one of your merchants. A partner's credentials serve only for onboarding, so other
    calls on that merchant's behalf need these. The reply holds secrets, so never log it.
  tags: [Partner applications]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/merchant-onboarding/application-clients/create-application-client
  x-retry: never
  x-recovery: Call `partnerApplications.list` and look for the application's name.
  x-evidence: published
  x-quirk: The curl sample for creating an application sends GET, where the heading has POST.
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PartnerApplicationCreateParams.yaml
        examples:
          default:
            $ref: ./examples/partner-application-details.yaml
  responses:
    "200":
      description: The new application.
      content:
        application/json:
          schema:
            $ref: ./schemas/PartnerApplicationResponse.yaml
          examples:
            default:
              $ref: ./examples/partner-application.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `MERCHANT_NOT_FOUND` or `PARTNER_NOT_SAME`.
