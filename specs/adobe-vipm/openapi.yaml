openapi: 3.1.0
info:
  title: Adobe VIP Marketplace
  version: 0.1.0
  summary: Resellers, customers, orders, subscriptions and transfers in Adobe's partner programme.
  description: An unofficial contract for the Adobe VIP Marketplace partner API.
  contact:
    name: commerce-contracts maintainers
  license:
    name: MIT
    identifier: MIT
servers:
  - url: https://partnersandbox-stage.adobe.io
    description: Sandbox
    x-environments: [sandbox]
  - url: https://partners.adobe.io
    description: Production
    x-environments: [production]
security:
  - accessToken: []
    apiKey: []
tags:
  - name: Authentication
    description: Access tokens and health checks.
  - name: Orders
    description: Purchases, returns, renewals and switches, and previews of them.
paths:
  /ims/token/v3:
    $ref: ./auth/token.yaml
  /v3/customers/{customerId}/orders:
    $ref: ./orders/orders.yaml
  /v3/customers/{customerId}/orders/{orderId}:
    $ref: ./orders/order.yaml
components:
  securitySchemes:
    accessToken:
      type: http
      scheme: bearer
      description: An access token from Adobe's identity service.
    apiKey:
      type: apiKey
      in: header
      name: X-Api-Key
      description: The client id of your integration.
