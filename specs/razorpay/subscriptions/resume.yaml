parameters:
  - $ref: ./parameters/SubscriptionId.yaml
post:
  operationId: subscriptions.resume
  summary: Resume a subscription
  description: Starts billing a `paused` subscription again.
  tags: [Subscriptions]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/subscriptions/resume-subscription/
  x-sdk-methods: [subscriptions.resume]
  x-retry: never
  x-recovery: Read it with `subscriptions.get`, and repeat it only if it is still `paused`.
  x-evidence: published
  requestBody:
    required: false
    content:
      application/json:
        schema:
          $ref: ./schemas/SubscriptionResumeParams.yaml
        examples:
          default:
            value:
              resume_at: now
  responses:
    "200":
      description: The subscription, active again.
      content:
        application/json:
          schema:
            $ref: ./schemas/Subscription.yaml
          examples:
            default:
              $ref: ./examples/subscription.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The subscription is not paused, or the id is unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
