post:
  operationId: product.route.under_review
  summary: A linked account went under review
  description: Sent when Razorpay starts to verify a linked account.
  tags: [Products]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/route/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/ProductRouteUnderReviewEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: product.route.under_review
              contains: [merchant_product]
              created_at: 1767312000
              payload:
                merchant_product:
                  entity:
                    id: acc_prd_Rk9FvK4xPn8HtD
                    merchant_id: acc_Rk7PmX2vHd9TqB
                    activation_status: under_review
                  data: []
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
