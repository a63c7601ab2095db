post:
  operationId: product.payment_links.rejected
  summary: Payment links were refused, in the plural spelling
  description: >-
    The same news as `product.payment_link.rejected`, spelt like the other payment link events. No page shows this name,
    so handle both.
  tags: [Products]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/partners/rejected/
  x-evidence: inferred
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/ProductPaymentLinksRejectedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: product.payment_links.rejected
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
