post:
  operationId: offers.list
  summary: List offers
  description: Lists the offers that are open to an order, a customer or a way of paying, a page at a time.
  tags: [Offers]
  externalDocs:
    url: https://razorpay.com/docs/payments/offers/s2s-integration/
  x-retry: safe
  x-read-only: true
  x-evidence: inferred
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 50
    in: body
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/OfferListParams.yaml
        examples:
          default:
            value:
              order_id: order_Rk7mVb3QxT9dLw
  responses:
    "200":
      description: A page of offers.
      content:
        application/json:
          schema:
            $ref: ./schemas/OfferList.yaml
          examples:
            default:
              value:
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
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: An offer or the order is unknown, or there are more than 20 offers.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
