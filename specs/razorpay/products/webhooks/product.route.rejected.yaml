post:
  operationId: product.route.rejected
  summary: A linked account was refused
  description: >-
    Sent when Razorpay refuses a linked account. The page omits this event, though many public integrations handle it.
  tags: [Products]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/route/
  x-evidence: inferred
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/ProductRouteRejectedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: product.route.rejected
              contains: [merchant_product]
              created_at: 1767312000
              payload:
                merchant_product:
                  entity:
                    id: acc_prd_Rk9FvK4xPn8HtD
                    merchant_id: acc_Rk7PmX2vHd9TqB
                    activation_status: rejected
                  data:
                    requirements: []
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
