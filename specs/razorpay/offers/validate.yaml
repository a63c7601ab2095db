post:
  operationId: offers.validate
  summary: Validate offers
  description: Tells which of some offers a payment would get, before you make it.
  tags: [Offers]
  externalDocs:
    url: https://razorpay.com/docs/payments/offers/s2s-integration/
  x-retry: safe
  x-read-only: true
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/OfferValidateParams.yaml
        examples:
          default:
            value:
              offers: [offer_Rk4cG8hTz5DqLv]
              order_id: order_Rk7mVb3QxT9dLw
              payment_instruments:
                - method: card
                  iins: ["410028"]
  responses:
    "200":
      description: The offers that fit, and those that do not.
      content:
        application/json:
          schema:
            $ref: ./schemas/OfferValidation.yaml
          examples:
            default:
              value:
                valid_offers:
                  entity: collection
                  count: 1
                  items:
                    - id: offer_Rk4cG8hTz5DqLv
                      entity: offer
                      name: First flush
                      status: active
                      currency: INR
                      starts_at: 1767225600
                      ends_at: 1769904000
                      rules:
                        - benefits:
                            - offer_type: instant_discount
                              unit: absolute
                              value: 5000
                      validity:
                        valid: true
                invalid_offers:
                  entity: collection
                  count: 0
                  items: []
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: An offer or the order is unknown, or there are more than 20 offers.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
