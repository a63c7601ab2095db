post:
  operationId: product.payment_links.under_review
  summary: Payment links went under review
  description: Sent when a sub-merchant has met the requirements for payment links and Razorpay starts its check.
  tags: [Products]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/partners/under-review/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/ProductPaymentLinksUnderReviewEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: product.payment_links.under_review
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
