parameters:
  - $ref: ../common/parameters/CustomerId.yaml
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
post:
  operationId: subscriptions.create
  summary: Schedule a subscription
  description: >-
    Adds a new product to the customer's next automatic renewal. It works from 30 to 3 days before the anniversary,
    for a customer with an active subscription. To buy for the current term, use `orders.create`.
  tags: [Subscriptions]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/subscription-management/create-subscription
  x-retry: keyed
  x-idempotency-header: X-Correlation-Id
  x-evidence: published
  x-recovery: >-
    Look for a scheduled (1009) subscription to the offer with `subscriptions.list` before you create it again.
  parameters:
    - $ref: ../recommendations/parameters/RecommendationTrackerId.yaml
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/SubscriptionCreateParams.yaml
        examples:
          default:
            value:
              offerId: 65303333CA01A12
              autoRenewal:
                enabled: true
                renewalQuantity: 2
  responses:
    2XX:
      description: The scheduled subscription.
      content:
        application/json:
          schema:
            $ref: ./schemas/Subscription.yaml
          examples:
            default:
              value:
                subscriptionId: c27a90e4b5d1438f96e0a3b71f5d28NA
                offerId: 65303333CA01A12
                status: "1009"
                currentQuantity: 0
                autoRenewal:
                  enabled: true
                  renewalQuantity: 2
                renewalDate: "2026-03-28"
                currencyCode: USD
                creationDate: "2026-03-09T12:00:00Z"
                links:
                  self:
                    uri: /v3/customers/1004400271/subscriptions/c27a90e4b5d1438f96e0a3b71f5d28NA
                    method: GET
                    headers: []
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The date, the customer or the offer does not allow it, or a flexible discount is refused (2141, 2144 to 2147).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The customer is unknown.
    default:
      $ref: ../common/responses/Failure.yaml
get:
  operationId: subscriptions.list
  summary: List a customer's subscriptions
  description: Lists all of a customer's subscriptions in one reply, with no filters or pages.
  tags: [Subscriptions]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/subscription-management/get-details-for-customers
  x-retry: safe
  x-evidence: recorded
  parameters:
    - $ref: ../recommendations/parameters/FetchRecommendations.yaml
    - $ref: ../recommendations/parameters/RecommendationCountry.yaml
    - $ref: ../recommendations/parameters/RecommendationLanguage.yaml
  responses:
    2XX:
      description: The subscriptions.
      content:
        application/json:
          schema:
            $ref: ./schemas/SubscriptionList.yaml
          examples:
            default:
              value:
                totalCount: 1
                items:
                  - subscriptionId: 4be07c19d2a84f0b8e6a5531c90d77NA
                    offerId: 65301111CA01A12
                    status: "1000"
                    currentQuantity: 5
                    usedQuantity: 4
                    autoRenewal:
                      enabled: true
                      renewalQuantity: 8
                    renewalDate: "2026-03-28"
                    currencyCode: USD
                    creationDate: "2026-01-14T09:31:00Z"
                    links:
                      self:
                        uri: /v3/customers/1004400271/subscriptions/4be07c19d2a84f0b8e6a5531c90d77NA
                        method: GET
                        headers: []
                links:
                  self:
                    uri: /v3/customers/1004400271/subscriptions
                    method: GET
                    headers: []
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The customer is unknown (1116).
    default:
      $ref: ../common/responses/Failure.yaml
