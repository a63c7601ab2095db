parameters:
  - $ref: ./parameters/OrderId.yaml
post:
  operationId: orders.getRtoReview
  summary: Get an order's return risk
  description: >-
    Rates the risk that a cash-on-delivery parcel comes back undelivered (return to origin). The order must have been
    created with `rto_review`.
  tags: [Orders]
  externalDocs:
    url: https://razorpay.com/docs/payments/magic-checkout/rto-intelligence/
  x-sdk-methods: [orders.viewRtoReview]
  x-retry: safe
  x-read-only: true
  x-evidence: inferred
  responses:
    "200":
      description: The risk and its causes.
      content:
        application/json:
          schema:
            $ref: ./schemas/OrderRtoReview.yaml
          examples:
            default:
              value:
                risk_tier: medium
                rto_reasons:
                  - reason: short_shipping_address
                    description: The delivery address has very few words
                    bucket: address
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
