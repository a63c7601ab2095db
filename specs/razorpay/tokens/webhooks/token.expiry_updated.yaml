post:
  operationId: token.expiry_updated
  summary: A card token's expiry changed
  description: The issuer has given the token a new expiry, which is in `expired_at`.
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
          $ref: ../schemas/TokenExpiryUpdatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: token.expiry_updated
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
                    status: active
                    expired_at: 2040661799
                    notes: []
              created_at: 1775001600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
