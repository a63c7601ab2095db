parameters:
  - $ref: ./parameters/MembershipId.yaml
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
get:
  operationId: memberships.listOffers
  summary: Preview a transfer from VIP
  description: >-
    Checks that a VIP customer can move to the marketplace, and lists what it would bring. The list is not paged.
  tags: [Memberships]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/migration/preview-offers
  x-retry: safe
  x-evidence: published
  parameters:
    - $ref: ./parameters/IgnoreOrderReturn.yaml
    - $ref: ./parameters/ExpireOpenPas.yaml
  responses:
    2XX:
      description: The customer can move, with these offers.
      content:
        application/json:
          schema:
            $ref: ./schemas/MembershipOfferList.yaml
          examples:
            default:
              value:
                totalCount: 1
                items:
                  - offerId: 65301111CA01A12
                    quantity: 24
                    currencyCode: USD
                    renewalDate: "2026-09-15"
                benefits: []
                discounts:
                  - offerType: LICENSE
                    level: "02"
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The membership is not valid (5115), or the customer cannot move (5117), has moved (5118), has no administrator
        (5120) or is moving now (5121).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The membership is unknown.
    default:
      $ref: ../common/responses/Failure.yaml
