openapi: 3.1.0
info:
  title: Revenue Monster
  version: 0.1.0
  summary: Malaysian e-wallet, card and bank payments, with loyalty, vouchers and merchant onboarding.
  description: An unofficial contract for the Revenue Monster Open API.
  contact:
    name: commerce-contracts maintainers
  license:
    name: MIT
    identifier: MIT
servers:
  - url: https://sb-open.revenuemonster.my
    description: Sandbox
    x-environments: [sandbox]
  - url: https://open.revenuemonster.my
    description: Production
    x-environments: [production]
security:
  - accessToken: []
    signature: []
    nonce: []
    timestamp: []
x-error-member: error
x-events:
  field: eventType
  beside: data
tags:
  - name: Authentication
    description: Access tokens.
  - name: Customers
    description: People who have bound a card for recurring or on-demand charges.
  - name: Merchant
    description: Your own merchant account.
paths:
  /v1/token:
    $ref: ./auth/token.yaml
  /v3/customer/{customerId}/orders:
    $ref: ./customers/customer-orders.yaml
  /v3/customer/{customerId}/status:
    $ref: ./customers/customer-status.yaml
  /v3/recurring-payment/{customerId}/orders:
    $ref: ./customers/recurring-payment-orders.yaml
  /v3/merchant/subscriptions:
    $ref: ./merchant/merchant-subscriptions.yaml
components:
  securitySchemes:
    clientCredentials:
      type: http
      scheme: basic
      description: The client id as the user name and the client secret as the password.
    accessToken:
      type: http
      scheme: bearer
      description: An access token from the token endpoint.
    signature:
      type: apiKey
      in: header
      name: X-Signature
      description: The word `sha256`, a space, and the request's RSA signature in base64.
      x-quirk: The worked example on the signature page does not follow the page's own rules; its debug reply does.
    nonce:
      type: apiKey
      in: header
      name: X-Nonce-Str
      description: A random string with no spaces, new for each attempt.
    timestamp:
      type: apiKey
      in: header
      name: X-Timestamp
      description: The time of signing in Unix seconds, within 120 seconds of the server's clock.
