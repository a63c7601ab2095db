parameters:
  - $ref: ../partner-merchants/parameters/PartnerMerchantId.yaml
  - name: clientId
    in: path
    required: true
    description: The application's client id.
    schema:
      type: string
    example: "1777683600123456789"
put:
  operationId: partnerApplications.update
  summary: Update a merchant's application
  description: Sets an application's details or its public key. The reply holds secrets, so never log it.
  tags: [Partner applications]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/merchant-onboarding/application-clients/update-application-client
  x-retry: safe
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PartnerApplicationUpdateParams.yaml
        examples:
          default:
            $ref: ./examples/partner-application-details.yaml
  responses:
    "200":
      description: The changed application.
      content:
        application/json:
          schema:
            $ref: ./schemas/PartnerApplicationResponse.yaml
          examples:
            default:
              $ref: ./examples/partner-application.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `CLIENT_NOT_FOUND`, `MERCHANT_NOT_FOUND` or `PARTNER_NOT_SAME`.
