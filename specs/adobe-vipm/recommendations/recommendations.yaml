parameters:
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
post:
  operationId: recommendations.get
  summary: Get recommendations for a customer
  description: >-
    Suggests upgrades, companions and add-ons for a customer, with any leads from Adobe's sales staff and, on request,
    forecasts of churn and growth. It changes nothing.
  tags: [Recommendations]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/recommendations/apis
  x-retry: safe
  x-evidence: published
  x-read-only: true
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/RecommendationGetParams.yaml
        examples:
          default:
            value:
              customerId: "1004400271"
              recommendationContext: ORDER_PREVIEW
              offers:
                - offerId: 65301111CA01A12
                  quantity: 5
              includePropensity: [seatExpansion]
  responses:
    2XX:
      description: The recommendations, of which there may be none.
      content:
        application/json:
          schema:
            $ref: ./schemas/Recommendations.yaml
          examples:
            default:
              value:
                productRecommendations:
                  upsells:
                    - rank: 0
                      product:
                        baseOfferId: 65302222CA01A12
                      source:
                        sourceType: OFFER
                        offerIds: [65301111CA01A12]
                  crossSells: []
                  addOns: []
                propensity:
                  seatExpansion:
                    - category: allOfferings
                      probability: MEDIUM
                      refreshDate: "2026-03-02T00:00:00Z"
                      reasons: []
                      additionalDetails:
                        predictedAddonSize: 3
      headers:
        x-recommendation-tracker-id:
          description: Send this back with an order or a subscription that follows from a recommendation.
          schema:
            type: string
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The partner gets no recommendations for the country (5136) or the language (5137).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    default:
      $ref: ../common/responses/Failure.yaml
