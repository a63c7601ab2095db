post:
  operationId: token.deactivated
  summary: A card token was deactivated
  description: The token has ended for good, so the customer must save the card again.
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
          $ref: ../schemas/TokenDeactivatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: token.deactivated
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
                    status: deactivated
                    expired_at: 1945967399
                    notes: []
              created_at: 1775001600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
