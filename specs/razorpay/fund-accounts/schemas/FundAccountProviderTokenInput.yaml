type: object
description: A card that another provider has tokenised.
additionalProperties: false
required: [input_type, number, expiry_month, expiry_year, token_provider]
properties:
  input_type:
    type: string
    const: service_provider_token
    description: How the card is given.
  number:
    type: string
    description: The token's number.
  expiry_month:
    type: string
    description: The month in which the token expires.
  expiry_year:
    type: string
    description: The year in which the token expires.
  token_provider:
    type: string
    description: The name of the aggregator that issued the token.
