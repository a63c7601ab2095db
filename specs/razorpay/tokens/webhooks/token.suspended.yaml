post:
  operationId: token.suspended
  summary: A card token was suspended
  description: The issuer has blocked the token for now.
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
          $ref: ../schemas/TokenSuspendedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: token.suspended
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
                    status: suspended
                    expired_at: 1945967399
                    notes: []
              created_at: 1769904000
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
