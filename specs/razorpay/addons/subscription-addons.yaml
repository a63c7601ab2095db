parameters:
  - $ref: ../subscriptions/parameters/SubscriptionId.yaml
post:
  operationId: subscriptions.createAddon
  summary: Create an add-on
  description: Puts a one-off charge on the next invoice of a subscription that is paid by card.
  tags: [Add-ons]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/subscriptions/create-add-on/
  x-sdk-methods: [subscriptions.createAddon]
  x-retry: never
  x-recovery: Look for it with `addons.list` before you repeat it.
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/AddonCreateParams.yaml
        examples:
          default:
            value:
              item:
                name: Clay tasting cup
                amount: 25000
                currency: INR
              quantity: 2
  responses:
    "200":
      description: The new add-on.
      content:
        application/json:
          schema:
            $ref: ./schemas/Addon.yaml
          examples:
            default:
              $ref: ./examples/addon.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The subscription is paid by UPI, or its id is unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
