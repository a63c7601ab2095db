post:
  operationId: product.payment_links.activated
  summary: Payment links were activated
  description: Sent when Razorpay approves a sub-merchant for payment links.
  tags: [Products]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/partners/activated/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/ProductPaymentLinksActivatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: product.payment_links.activated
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
