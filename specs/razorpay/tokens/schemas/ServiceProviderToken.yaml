type: object
description: The token that one network, issuer or aggregator holds for a card.
required: [id]
x-null-if-unset: [provider_data, error]
properties:
  id:
    type: string
    description: The provider token's id, which starts with `spt_`.
  entity:
    type: string
    const: service_provider_token
    description: The kind of entity.
  provider_type:
    type: string
    description: What kind of party made the token.
    x-known-values:
      network: A card network.
      issuer: The bank that issued the card.
      aggregator: Razorpay itself.
  provider_name:
    type: string
    description: The party's name, such as `visa` or `hdfc`. Its case varies.
  interoperable:
    type: boolean
    description: Whether other acquirers can charge the token.
  status:
    type: string
    description: The token's state at this provider.
    x-known-values:
      initiated: The provider has yet to answer.
      active: The token can be charged.
      activated: Another spelling of `active`.
      suspended: The issuer has blocked the token for now.
      deactivated: The token has ended for good.
      failed: The provider made no token.
  status_reason:
    type: [string, "null"]
    description: Why the token was deactivated. Null in other states.
    x-known-values: [expired, deactivated_by_bank]
  provider_data:
    $ref: ./ServiceProviderTokenData.yaml
  tokenised_terminal_id:
    type: [string, "null"]
    description: The Razorpay terminal that asked for the token. It comes in webhooks.
    x-webhook-only: true
  error:
    $ref: ./TokenError.yaml
