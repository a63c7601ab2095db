post:
  operationId: token.activated
  summary: A card token became active
  description: >-
    The token can be charged, for the first time or after a suspension. If a payment saved the card, the payload holds
    that payment too.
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
          $ref: ../schemas/TokenActivatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: token.activated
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
                    expired_at: 1945967399
                    notes: []
              created_at: 1767225660
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
