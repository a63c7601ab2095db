post:
  operationId: visaOffers.enrollUser
  summary: Enrol a cardholder
  description: >-
    Enrols a person and their first card in the Visa Offers Platform, so that you hear of their purchases. Keep the ids
    in the reply, since no call reads them back.
  tags: [Visa offers]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/visa-vop/enroll-user
  x-retry: never
  x-recovery: No call reads enrolments back, so ask Revenue Monster whether the person is enrolled.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/VisaOfferEnrollUserParams.yaml
        examples:
          default:
            value:
              userId: r4Tq9Lm2Vx7Hb5N
              cardPan: "4111111111111111"
              name: Everyday Visa
              notifyUrl: https://shop.example/callbacks/visa
  responses:
    "200":
      description: The enrolled user and card.
      content:
        application/json:
          schema:
            $ref: ./schemas/VisaOfferEnrollmentResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  user:
                    id: "1775005200123456789"
                    createdAt: "2026-04-01T01:00:00Z"
                    updatedAt: "2026-04-01T01:00:00Z"
                  card:
                    id: "1775005200987654321"
                    userId: "1775005200123456789"
                    name: Everyday Visa
                    panLastFour: "1111"
                    type: CREDIT
                    createdAt: "2026-04-01T01:00:00Z"
                    updatedAt: "2026-04-01T01:00:00Z"
    default:
      $ref: ../common/responses/Failure.yaml
