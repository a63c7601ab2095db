delete:
  operationId: visaOffers.unenrollCard
  summary: Remove a card
  description: Takes one card out of the Visa Offers Platform. Although it is a DELETE, it has a body.
  tags: [Visa offers]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/visa-vop/unenroll-card
  x-retry: never
  x-recovery: No call reads enrolments back, but a repeat cannot remove another card.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/VisaOfferUnenrollCardParams.yaml
        examples:
          default:
            value:
              userId: "1775005200123456789"
              cardId: "1775091600987654321"
  responses:
    "200":
      description: The card was removed.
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
