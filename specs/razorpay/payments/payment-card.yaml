parameters:
  - $ref: ./parameters/PaymentId.yaml
get:
  operationId: payments.getCard
  summary: Get a payment's card
  description: Reads the card that a payment was made with.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/fetch-card-details-payment/
  x-sdk-methods: [payments.fetchCardDetails]
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The card.
      content:
        application/json:
          schema:
            $ref: ../cards/schemas/Card.yaml
          examples:
            default:
              $ref: ../cards/examples/card.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is unknown, or the payment was not made by card.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
