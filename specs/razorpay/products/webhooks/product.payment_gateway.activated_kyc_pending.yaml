post:
  operationId: product.payment_gateway.activated_kyc_pending
  summary: The payment gateway was activated with documents to come
  description: Sent when Xpress onboarding opens the gateway to a sub-merchant that still owes its documents.
  tags: [Products]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/partners/activated-kyc-pending/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/ProductPaymentGatewayActivatedKycPendingEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: product.payment_gateway.activated_kyc_pending
              contains: [merchant_product]
              created_at: 1767312000
              payload:
                merchant_product:
                  entity:
                    id: acc_prd_Rk9FvK4xPn8HtD
                    merchant_id: acc_Rk7PmX2vHd9TqB
                    activation_status: activated_kyc_pending
                  data: []
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
