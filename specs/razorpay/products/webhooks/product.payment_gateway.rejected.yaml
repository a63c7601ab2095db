post:
  operationId: product.payment_gateway.rejected
  summary: The payment gateway was refused
  description: Sent when Razorpay refuses a sub-merchant the gateway.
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
          $ref: ../schemas/ProductPaymentGatewayRejectedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: product.payment_gateway.rejected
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
