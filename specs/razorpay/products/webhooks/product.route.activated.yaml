post:
  operationId: product.route.activated
  summary: A linked account was activated
  description: Sent when a linked account passes verification and can receive transfers.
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
          $ref: ../schemas/ProductRouteActivatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: product.route.activated
              contains: [merchant_product]
              created_at: 1767312000
              payload:
                merchant_product:
                  entity:
                    id: acc_prd_Rk9FvK4xPn8HtD
                    merchant_id: acc_Rk7PmX2vHd9TqB
                    activation_status: activated
                  data: []
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
