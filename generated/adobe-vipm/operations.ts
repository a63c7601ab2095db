// Generated from specs/ by `npm run generate`. Do not edit.
import { expand, type Operation } from "../../src/runtime/operation.js";
import type { Servers } from "../../src/runtime/servers.js";

export const servers: Servers = {
  sandbox: {"api":"https://partnersandbox-stage.adobe.io","token":"https://ims-na1-stg1.adobelogin.com"},
  production: {"api":"https://partners.adobe.io","token":"https://ims-na1.adobelogin.com"},
};

export const operations: Operation[] = expand({
  tokens: {
    create: ["POST /ims/token/v3", { retry: "safe", readOnly: true, body: "form", tokenService: true }],
  },
  health: {
    ping: ["GET /ping", { reply: "text", scheme: "apiKey" }],
    pingAuthenticated: ["GET /partnerservice/ping", { reply: "text" }],
  },
  resellers: {
    list: ["GET /v3/resellers", { paging: {"style":"offset","items":"accounts","id":"resellerId","total":"totalCount","offsetParam":"offset","sizeParam":"limit","maxSize":50} }],
    create: ["POST /v3/resellers", { retry: "keyed", keyHeader: "x-correlation-id", recovery: "Look for the company with `resellers.list`, among pending (1002) accounts too, before you create it again." }],
    get: ["GET /v3/resellers/{resellerId}"],
    update: ["PATCH /v3/resellers/{resellerId}", { retry: "keyed", keyHeader: "x-correlation-id", recovery: "Read the reseller with `resellers.get` to see whether the change was made." }],
    listCustomers: ["GET /v3/resellers/{resellerId}/customers", { paging: {"style":"offset","items":"accounts","id":"customerId","total":"totalCount","offsetParam":"offset","sizeParam":"limit","maxSize":50} }],
  },
  customers: {
    create: ["POST /v3/customers", { retry: "keyed", keyHeader: "x-correlation-id", recovery: "Look for the company with `resellers.listCustomers`, among pending (1002) accounts too, before you create it again." }],
    get: ["GET /v3/customers/{customerId}"],
    update: ["PATCH /v3/customers/{customerId}", { retry: "keyed", keyHeader: "x-correlation-id", recovery: "Read the customer with `customers.get` before you send the update again, since each update emails the contacts." }],
    listOpenAcquisitions: ["GET /v3/customers/{customerId}/open-acquisitions"],
    listFlexDiscounts: ["GET /v3/customers/{customerId}/flex-discounts", { paging: {"style":"link","items":"flexDiscounts","next":"links.next.uri","sizeParam":"limit","maxSize":50} }],
  },
  linkedMemberships: {
    list: ["GET /v3/linked_membership_groups"],
    enroll: ["POST /v3/customers/{customerId}/linked_membership/enroll/{linkedMembershipId}", { retry: "keyed", keyHeader: "x-correlation-id", body: undefined, recovery: "Read the customer with `customers.get` to see whether it has the linkedMembership." }],
  },
  deployments: {
    list: ["GET /v3/customers/{customerId}/deployments", { paging: {"style":"link","items":"items","id":"deploymentId","next":"links.next.uri","sizeParam":"limit","maxSize":100} }],
    create: ["POST /v3/customers/{customerId}/deployments", { retry: "keyed", keyHeader: "x-correlation-id", recovery: "Look for the address with `deployments.list` before you create the deployment again." }],
    get: ["GET /v3/customers/{customerId}/deployments/{deploymentId}"],
    update: ["PATCH /v3/customers/{customerId}/deployments/{deploymentId}", { retry: "keyed", keyHeader: "x-correlation-id", recovery: "Read the deployment with `deployments.get` to see whether the change was made." }],
  },
  orders: {
    list: ["GET /v3/customers/{customerId}/orders", { paging: {"style":"link","items":"items","id":"orderId","next":"links.next.uri","sizeParam":"limit","maxSize":100} }],
    create: ["POST /v3/customers/{customerId}/orders", { retry: "keyed", keyHeader: "x-correlation-id", recovery: "A preview changes nothing; for any other order, look for your externalReferenceId with `orders.list` before you place it again." }],
    get: ["GET /v3/customers/{customerId}/orders/{orderId}"],
    update: ["PATCH /v3/customers/{customerId}/orders/{orderId}", { retry: "keyed", keyHeader: "x-correlation-id", recovery: "Read the order with `orders.get` to see which externalReferenceId it has." }],
  },
  subscriptions: {
    list: ["GET /v3/customers/{customerId}/subscriptions"],
    create: ["POST /v3/customers/{customerId}/subscriptions", { retry: "keyed", keyHeader: "x-correlation-id", recovery: "Look for a scheduled (1009) subscription to the offer with `subscriptions.list` before you create it again." }],
    get: ["GET /v3/customers/{customerId}/subscriptions/{subscriptionId}"],
    update: ["PATCH /v3/customers/{customerId}/subscriptions/{subscriptionId}", { retry: "keyed", keyHeader: "x-correlation-id", recovery: "Read the subscription with `subscriptions.get` to see which autoRenewal it has." }],
    listSwitchPaths: ["GET /v3/customers/{customerId}/subscriptions/{subscriptionId}/offer-switch-paths", { paging: {"style":"offset","items":"productUpgrades","total":"totalCount","offsetParam":"offset","sizeParam":"limit","maxSize":20} }],
  },
  switchPaths: {
    list: ["GET /v3/offer-switch-paths", { paging: {"style":"offset","items":"productUpgrades","total":"totalCount","offsetParam":"offset","sizeParam":"limit","maxSize":20} }],
  },
  transfers: {
    create: ["POST /v3/transfers", { retry: "keyed", keyHeader: "x-correlation-id", recovery: "A preview changes nothing; after a commit, look for the customer with `resellers.listCustomers` under the new reseller." }],
    get: ["GET /v3/transfers/{transferId}"],
  },
  memberships: {
    listOffers: ["GET /v3/memberships/{membershipId}/offers"],
    createTransfer: ["POST /v3/memberships/{membershipId}/transfers", { retry: "keyed", keyHeader: "x-correlation-id", recovery: "Call `memberships.listOffers`, which fails with code 5121 while a transfer is under way and with 5118 once it is done." }],
    getTransfer: ["GET /v3/memberships/{membershipId}/transfers/{transferId}"],
  },
  flexDiscounts: {
    list: ["GET /v3/flex-discounts", { joined: ["offer-ids"], paging: {"style":"link","items":"flexDiscounts","next":"links.next.uri","sizeParam":"limit","maxSize":50,"unsizedBy":"flex-discount-id"} }],
  },
  prices: {
    list: ["POST /v3/pricelist", { retry: "safe", readOnly: true, paging: {"style":"offset","items":"offers","total":"totalCount","offsetParam":"offset","sizeParam":"limit","maxSize":100} }],
  },
  recommendations: {
    get: ["POST /v3/recommendations", { retry: "safe", readOnly: true }],
  },
  notifications: {
    list: ["GET /v3/notifications", { paging: {"style":"offset","items":"items","total":"totalCount","offsetParam":"offset","sizeParam":"limit","maxSize":100} }],
  },
});

export const tokenOperation = operations.find(({ id }) => id === "tokens.create") as Operation;
