post:
  operationId: token.service_provider_token.activated
  summary: A provider's token became active for a partner
  description: The name under which the pages for partners describe the activation of a provider's token.
  tags: [Tokens]
  externalDocs:
    url: https://razorpay.com/docs/partners/aggregators/partner-auth/recurring-payments/cards/payment-api/
  x-evidence: inferred
  x-quirk: The `token.service_provider_token.activated` sample nests `token` one level deeper than its `contains` says.
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/TokenServiceProviderTokenActivatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: token.service_provider_token.activated
              contains: [service_provider_token, token]
              payload:
                service_provider_token:
                  entity:
                    id: spt_Nq8GtA7vKd4XpJ
                    entity: service_provider_token
                    provider_type: network
                    provider_name: visa
                    interoperable: true
                    status: active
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
