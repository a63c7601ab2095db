type: object
description: What a provider says about its token.
x-null-if-unset: [expired_at]
properties:
  token_reference_number:
    type: [string, "null"]
    description: The provider's reference for the token.
  payment_account_reference:
    type: [string, "null"]
    description: The provider's reference for the card. All of a network's tokens for one card share it.
  card_reference_number:
    type: [string, "null"]
    description: A reference for the card that can come in place of `payment_account_reference`.
  token_requestor_id:
    type: [string, "null"]
    description: Your id as a token requestor at the issuer. Only Diners Club tokens have it.
  token_iin:
    type: [string, "null"]
    description: The leading digits of the token's number.
  token_expiry_month:
    type: [integer, string, "null"]
    description: The month in which the token expires, from 1 to 12.
    x-quirk: The tables type a provider token's expiry month and year as strings, while the samples show integers.
  token_expiry_year:
    type: [integer, string, "null"]
    description: The year in which the token expires, in four digits or two.
  expired_at:
    type: integer
    description: When an aggregator's token expires, in Unix seconds.
  card:
    $ref: ../../common/schemas/EmptyList.yaml
    description: An empty member that webhooks add. The card is in the Razorpay token.
    x-webhook-only: true
