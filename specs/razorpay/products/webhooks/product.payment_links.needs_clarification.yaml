post:
  operationId: product.payment_links.needs_clarification
  summary: Payment links need clarification
  description: >-
    Sent when Razorpay questions what a sub-merchant gave for payment links. `data.requirements` lists what to fix.
  tags: [Products]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/partners/needs-clarification/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/ProductPaymentLinksNeedsClarificationEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: product.payment_links.needs_clarification
              contains: [merchant_product]
              created_at: 1767312000
              payload:
                merchant_product:
                  entity:
                    id: acc_prd_Rk9FvK4xPn8HtD
                    merchant_id: acc_Rk7PmX2vHd9TqB
                    activation_status: needs_clarification
                  data:
                    requirements:
                      - field_reference: settlements.beneficiary_name
                        resolution_url: /accounts/acc_Rk7PmX2vHd9TqB/products/acc_prd_Rk9FvK4xPn8HtD
                        reason_code: needs_clarification
                        description: The name differs from the one that the bank holds.
                        status: required
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
