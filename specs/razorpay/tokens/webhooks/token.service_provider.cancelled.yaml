post:
  operationId: token.service_provider.cancelled
  summary: A provider's token was suspended
  description: The issuer has blocked one provider's token for now.
  tags: [Tokens]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-methods/cards/token-hq/razorpay-requestor-with-network-tokens/webhooks/
  x-evidence: inferred
  x-quirk: Despite its name, `token.service_provider.cancelled` reports a suspension, which can be lifted.
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/TokenServiceProviderCancelledEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: token.service_provider.cancelled
              contains: [service_provider_token, token]
              payload:
                service_provider_token:
                  entity:
                    id: spt_Nq8GtA7vKd4XpJ
                    entity: service_provider_token
                    provider_type: network
                    provider_name: visa
                    interoperable: true
                    status: suspended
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
