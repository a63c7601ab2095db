post:
  operationId: product.payment_link.rejected
  summary: Payment links were refused
  description: Sent when Razorpay refuses a sub-merchant payment links.
  tags: [Products]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/partners/rejected/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/ProductPaymentLinkRejectedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: product.payment_link.rejected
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
  x-quirk: >-
    The event tables say `product.payment_link.*`, while the examples say `product.payment_links.*` for each state but
    `rejected`.
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
