delete:
  operationId: visaOffers.unenrollUser
  summary: Remove a cardholder
  description: Takes a person out of the Visa Offers Platform. Although it is a DELETE, it has a body.
  tags: [Visa offers]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/visa-vop/unenroll-user
  x-retry: never
  x-recovery: No call reads enrolments back, but a repeat cannot remove anyone else.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/VisaOfferUnenrollUserParams.yaml
        examples:
          default:
            value:
              userId: "1775005200123456789"
  responses:
    "200":
      description: The user was removed.
      content:
        application/json:
          schema:
            $ref: ../common/schemas/SuccessResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
    default:
      $ref: ../common/responses/Failure.yaml
