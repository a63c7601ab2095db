parameters:
  - $ref: ../common/parameters/CustomerId.yaml
  - $ref: ./parameters/SubscriptionId.yaml
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
get:
  operationId: subscriptions.get
  summary: Get a subscription
  description: Reads a subscription with its quantities and renewal settings.
  tags: [Subscriptions]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/subscription-management/get-details
  x-retry: safe
  x-evidence: published
  responses:
    2XX:
      description: The subscription.
      content:
        application/json:
          schema:
            $ref: ./schemas/Subscription.yaml
          examples:
            default:
              $ref: ./examples/subscription.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The customer or the subscription is unknown (3115).
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: subscriptions.update
  summary: Change how a subscription renews
  description: >-
    Turns automatic renewal on or off, and sets its quantity, high-growth offer or flexible discount. The current term
    stays as it is. Make changes at least three days before the renewal date.
  tags: [Subscriptions]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/subscription-management/update-subscription
  x-retry: keyed
  x-idempotency-header: X-Correlation-Id
  x-evidence: published
  x-recovery: Read the subscription with `subscriptions.get` to see which autoRenewal it has.
  parameters:
    - name: reset-renewal-code
      in: query
      description: Drops the high-growth offer that was chosen for the renewal.
      schema:
        type: boolean
        default: false
    - name: reset-flex-discount-codes
      in: query
      description: Drops the flexible discount that was chosen for the renewal.
      schema:
        type: boolean
      x-quirk: One page resets a subscription's flexible discounts with no body, and another with `{}`.
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/SubscriptionUpdateParams.yaml
        examples:
          default:
            value:
              autoRenewal:
                enabled: true
                renewalQuantity: 8
  responses:
    2XX:
      description: The changed subscription.
      content:
        application/json:
          schema:
            $ref: ./schemas/Subscription.yaml
            x-api: { form: UpdatedSubscription }
          examples:
            default:
              $ref: ./examples/subscription.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        A field is bad or fixed (1117, 1119), the quantity is out of range (3116), the subscription is inactive
        (3119), the renewal would fail (3120, 3123), a flexible discount is refused (2141, 2144 to 2147), or the rules
        of a discount code or a high-growth offer are broken (5123 to 5129, 5131, 5132, 5134).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The customer or the subscription is unknown (3115).
    default:
      $ref: ../common/responses/Failure.yaml
