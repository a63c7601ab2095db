post:
  operationId: product.payment_gateway.under_review
  summary: The payment gateway went under review
  description: Sent when a sub-merchant has met the gateway's requirements and Razorpay starts its check.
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
          $ref: ../schemas/ProductPaymentGatewayUnderReviewEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: product.payment_gateway.under_review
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
