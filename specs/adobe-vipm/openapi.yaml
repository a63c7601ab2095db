openapi: 3.1.0
info:
  title: Adobe VIP Marketplace
  version: 0.1.0
  summary: Resellers, customers, orders, subscriptions and transfers in Adobe's partner programme.
  description: |
    An unofficial contract for the Adobe VIP Marketplace partner API. Statuses are four-digit strings, and prices are
    decimals in major units. Orders complete asynchronously: 1002 is open and 1000 is complete. A success can have any
    2xx status.

    ## Authentication

    Trade a client id and secret for an access token at Adobe's identity service. Each call then has that Bearer token,
    the client id as `X-Api-Key`, an `X-Correlation-Id`, and JSON `Accept` and `Content-Type` headers, on a GET too.

    ## Paging

    Lists take `offset` and `limit`, and some give the next page in `links.next.uri`. An offset past `totalCount` is an
    error. The member that holds the items differs from list to list. Subscriptions are not paged.

    ## Errors

    A failure is `{ "code", "message", "additionalDetails" }`, where `code` is Adobe's own number as a string. The
    gateway in front of the API sends `{ "error_code", "message" }` or plain text.

    ## Retries

    Adobe stores its reply to a correlation id for ten days and replays it, errors included. So writes are `keyed`: after
    a lost reply, resend with the same id. Once any reply has come, that id is spent, on a read too. `X-Request-Id` is
    new on every attempt.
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
# Adobe's Postman collection and partners' clients send null or empty text for what they leave unset.
x-tolerance:
  unset: [null, ""]
x-failures:
  $ref: ./common/failures.yaml
tags:
  - name: Access tokens
    description: Access tokens.
  - name: Health checks
    description: Tests of the connection and the credentials.
  - name: Resellers
    description: The businesses that sell under a distributor.
  - name: Customers
    description: The organisations that buy, with their segments and three-year commitments.
  - name: Linked memberships
    description: Groups of customers that pool their purchases.
  - name: Deployments
    description: A customer's sites in other countries.
  - name: Orders
    description: Purchases, returns, renewals and switches, and previews of them.
  - name: Subscriptions
    description: What a customer has, and how it renews.
  - name: Switch paths
    description: The upgrades that can be made during a term.
  - name: Transfers
    description: Moves of a customer from one reseller to another.
  - name: Memberships
    description: Moves of a customer from VIP into the marketplace.
  - name: Flexible discounts
    description: Promotions that are claimed with a code.
  - name: Prices
    description: Monthly price lists.
  - name: Recommendations
    description: What a customer might buy next.
  - name: Notifications
    description: Licences that wait for a partner's order.
x-tagGroups:
  - name: Accounts
    tags: [Resellers, Customers, Deployments, Linked memberships]
  - name: Ordering
    tags: [Orders, Subscriptions, Switch paths, Notifications]
  - name: Catalogue
    tags: [Prices, Flexible discounts, Recommendations]
  - name: Moving customers
    tags: [Transfers, Memberships]
  - name: Access
    tags: [Access tokens, Health checks]
paths:
  /ims/token/v3:
    $ref: ./auth/token.yaml
  /ping:
    $ref: ./health/ping.yaml
  /partnerservice/ping:
    $ref: ./health/authenticated-ping.yaml
  /v3/resellers:
    $ref: ./resellers/resellers.yaml
  /v3/resellers/{resellerId}:
    $ref: ./resellers/reseller.yaml
  /v3/resellers/{resellerId}/customers:
    $ref: ./resellers/customers.yaml
  /v3/customers:
    $ref: ./customers/customers.yaml
  /v3/customers/{customerId}:
    $ref: ./customers/customer.yaml
  /v3/customers/{customerId}/open-acquisitions:
    $ref: ./customers/open-acquisitions.yaml
  /v3/linked_membership_groups:
    $ref: ./linked-memberships/linked-memberships.yaml
  /v3/customers/{customerId}/linked_membership/enroll/{linkedMembershipId}:
    $ref: ./linked-memberships/enroll.yaml
  /v3/customers/{customerId}/deployments:
    $ref: ./deployments/deployments.yaml
  /v3/customers/{customerId}/deployments/{deploymentId}:
    $ref: ./deployments/deployment.yaml
  /v3/customers/{customerId}/orders:
    $ref: ./orders/orders.yaml
  /v3/customers/{customerId}/orders/{orderId}:
    $ref: ./orders/order.yaml
  /v3/customers/{customerId}/subscriptions:
    $ref: ./subscriptions/subscriptions.yaml
  /v3/customers/{customerId}/subscriptions/{subscriptionId}:
    $ref: ./subscriptions/subscription.yaml
  /v3/offer-switch-paths:
    $ref: ./switch-paths/switch-paths.yaml
  /v3/customers/{customerId}/subscriptions/{subscriptionId}/offer-switch-paths:
    $ref: ./subscriptions/switch-paths.yaml
  /v3/transfers:
    $ref: ./transfers/transfers.yaml
  /v3/transfers/{transferId}:
    $ref: ./transfers/transfer.yaml
  /v3/memberships/{membershipId}/offers:
    $ref: ./memberships/offers.yaml
  /v3/memberships/{membershipId}/transfers:
    $ref: ./memberships/transfers.yaml
  /v3/memberships/{membershipId}/transfers/{transferId}:
    $ref: ./memberships/transfer.yaml
  /v3/flex-discounts:
    $ref: ./flex-discounts/flex-discounts.yaml
  /v3/customers/{customerId}/flex-discounts:
    $ref: ./customers/flex-discounts.yaml
  /v3/pricelist:
    $ref: ./prices/prices.yaml
  /v3/recommendations:
    $ref: ./recommendations/recommendations.yaml
  /v3/notifications:
    $ref: ./notifications/notifications.yaml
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
