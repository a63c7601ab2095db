post:
  operationId: visaOffers.enrollCard
  summary: Enrol another card
  description: Adds a card to a person who is already enrolled.
  tags: [Visa offers]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/visa-vop/enroll-card
  x-retry: never
  x-recovery: No call reads enrolments back, so ask Revenue Monster whether the card is enrolled.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/VisaOfferEnrollCardParams.yaml
        examples:
          default:
            value:
              userId: "1775005200123456789"
              cardPan: "4012888888881881"
              name: Travel Visa
  responses:
    "200":
      description: The enrolled card.
      content:
        application/json:
          schema:
            $ref: ./schemas/VisaOfferCardResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  id: "1775091600987654321"
                  userId: "1775005200123456789"
                  name: Travel Visa
                  panLastFour: "1881"
                  type: CREDIT
                  createdAt: "2026-04-02T01:00:00Z"
                  updatedAt: "2026-04-02T01:00:00Z"
    default:
      $ref: ../common/responses/Failure.yaml
