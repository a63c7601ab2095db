openapi: 3.1.0
info:
  title: Razorpay
  version: 0.1.0
  summary: Payments, subscriptions, Route, Smart Collect, RazorpayX payouts and partner accounts.
  description: An unofficial contract for the Razorpay API.
  contact:
    name: commerce-contracts maintainers
  license:
    name: MIT
    identifier: MIT
servers:
  - url: https://api.razorpay.com
    description: Test and live mode alike. The key decides which.
    x-environments: [sandbox, production]
security:
  - keyPair: []
  - partnerToken: []
x-events:
  field: event
  beside: payload
  envelope:
    entity: event
tags:
  - name: Customers
    description: The people who pay you, saved for reuse.
paths:
  /v1/customers:
    $ref: ./customers/customers.yaml
  /v1/customers/{customer_id}:
    $ref: ./customers/customer.yaml
components:
  securitySchemes:
    keyPair:
      type: http
      scheme: basic
      description: The key id as the user name and the key secret as the password.
    partnerToken:
      type: http
      scheme: bearer
      description: An OAuth access token that a merchant granted to a partner.
