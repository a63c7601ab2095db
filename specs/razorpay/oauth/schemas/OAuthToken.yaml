type: object
description: The tokens that let a partner act for an account.
required: [access_token, token_type, expires_in]
x-null-if-unset: [refresh_token, public_token]
properties:
  access_token:
    type: string
    description: The secret to send as a Bearer token from your server.
  token_type:
    type: string
    description: How to send the access token.
    x-known-values: [Bearer]
  expires_in:
    type: integer
    description: For how many seconds the access token works, which is about 90 days.
  refresh_token:
    type: string
    description: The secret that gets the next tokens, within 180 days. Client credentials give none.
  public_token:
    type: string
    description: The public value that stands in for the key id in a checkout.
  razorpay_account_id:
    type: string
    description: The account that the tokens act for. A renewal leaves it out.
