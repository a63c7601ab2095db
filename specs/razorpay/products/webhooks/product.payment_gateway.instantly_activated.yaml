post:
  operationId: product.payment_gateway.instantly_activated
  summary: The payment gateway was activated with a limit
  description: Sent when a sub-merchant can use the gateway up to a payment limit, ahead of its full KYC.
  tags: [Products]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/partners/instantly-activated/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/ProductPaymentGatewayInstantlyActivatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: product.payment_gateway.instantly_activated
              contains: [merchant_product]
              created_at: 1767312000
              payload:
                merchant_product:
                  entity:
                    id: acc_prd_Rk9FvK4xPn8HtD
                    merchant_id: acc_Rk7PmX2vHd9TqB
                    activation_status: instantly_activated
                  data: []
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
