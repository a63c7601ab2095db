post:
  operationId: token.service_provider.deactivated
  summary: A provider's token was deactivated
  description: The issuer has ended one provider's token for good.
  tags: [Tokens]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-methods/cards/token-hq/razorpay-requestor-with-network-tokens/webhooks/
  x-evidence: inferred
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/TokenServiceProviderDeactivatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: token.service_provider.deactivated
              contains: [service_provider_token, token]
              payload:
                service_provider_token:
                  entity:
                    id: spt_Nq8GtA7vKd4XpJ
                    entity: service_provider_token
                    provider_type: network
                    provider_name: visa
                    interoperable: true
                    status: deactivated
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
