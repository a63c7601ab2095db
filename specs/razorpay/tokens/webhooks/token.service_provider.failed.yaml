post:
  operationId: token.service_provider.failed
  summary: A provider made no token
  description: One provider could not tokenise the card. The `error` of its token says why.
  tags: [Tokens]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-methods/cards/token-hq/razorpay-requestor-with-network-tokens/webhooks/
  x-evidence: inferred
  x-quirk: The `token.service_provider.failed` sample nests the usual envelope in `event.payload`, as no other does.
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/TokenServiceProviderFailedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: token.service_provider.failed
              contains: [service_provider_token, token]
              payload:
                service_provider_token:
                  entity:
                    id: spt_Nq8GtA7vKd4XpJ
                    entity: service_provider_token
                    provider_type: network
                    provider_name: visa
                    interoperable: true
                    status: failed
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
                    status: failed
                    expired_at: 1945967399
                    notes: []
              created_at: 1767225660
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml
