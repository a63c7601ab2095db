post:
  operationId: token.initiated
  summary: A card's tokenisation began
  description: Razorpay has asked the providers for a token, which cannot be charged yet.
  tags: [Tokens]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-methods/cards/token-hq/merchant-requestor/webhooks/
  x-evidence: inferred
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/TokenInitiatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: token.initiated
              contains: [token]
              payload:
                token:
                  entity:
                    id: token_Nq8GsM5cWb1TyH
                    entity: token
                    customer_id: cust_Nq4TzW8bLk2VxA
                    method: card
                    card:
                      last4: "1111"
                      network: Visa
                      type: credit
                    status: initiated
                    expired_at: 1945967399
                    notes: []
              created_at: 1767225600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
