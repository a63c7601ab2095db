parameters:
  - $ref: ./parameters/SubscriptionId.yaml
  - name: offer_id
    in: path
    required: true
    description: The offer's id, which starts with `offer_`.
    schema:
      type: string
    example: offer_Rh4WeN7pDs2GyF
delete:
  operationId: subscriptions.deleteOffer
  summary: Remove a subscription's offer
  description: Takes an offer off a subscription, so that later cycles are billed at the full price.
  tags: [Subscriptions]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/subscriptions/delete-offer/
  x-sdk-methods: [subscriptions.deleteOffer]
  x-retry: never
  x-recovery: Read it with `subscriptions.get`, and repeat it only if it still has the `offer_id`.
  x-evidence: published
  responses:
    "200":
      description: The subscription, with a null `offer_id`.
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
    default:
      $ref: ../common/responses/Failure.yaml
