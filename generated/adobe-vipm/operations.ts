// Generated from specs/ by `npm run generate`. Do not edit.
import type { FailureRow } from "../../src/runtime/meaning.js";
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
    create: ["POST /v3/customers/{customerId}/orders", { retry: "keyed", keyHeader: "x-correlation-id", previews: {"member":"orderType","values":["PREVIEW","PREVIEW_RENEWAL","PREVIEW_SWITCH","PREVIEW_REVERT_SWITCH"]}, recovery: "Look for your externalReferenceId with `orders.list` before you place the order again." }],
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
    create: ["POST /v3/transfers", { retry: "keyed", keyHeader: "x-correlation-id", previews: {"member":"action","values":["PREVIEW"]}, recovery: "Look for the customer with `resellers.listCustomers` under the new reseller." }],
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

export const failures: FailureRow[] = [
  {"codes":"5122","meaning":"busy","status":400,"operations":["orders.create"]},
  {"codes":"1114 1117 1118 1119 1121 1122 1125 1126 1132 1133 1134 1139 1140 1141 1142 1147 1153 1159 1160 1161 1163 1164 1165 1166 1167 1168 1169 1170 1178 2116 2117 2119 2120 2121 2122 2123 2124 2125 2126 2127 2128 2129 2130 2131 2132 2134 2135 2136 2137 2139 2140 2141 2142 2144 2145 2146 2147 2148 2149 2150 2151 2152 2153 2154 2166 3116 3117 3118 3119 3120 3121 3131 3132 3133 4119 5115 5116 5117 5119 5120 5122 5123 5124 5125 5126 5127 5128 5129 5131 5132 5133 5134 5135 5136 5137","meaning":"wrong","status":400},
  {"codes":"1115 1116 1128 1129 1143 1162 2115 2138 3115","meaning":"wrong","status":404},
  {"codes":"1123 1127 1131 2118 2133 2164 5118 5121","meaning":"done-before","status":400},
  {"codes":"1124","meaning":"in-doubt","status":500},
  {"codes":"1135 3122 3123","meaning":"wrong"},
  {"codes":"4115 4117 4121","meaning":"credentials","status":403},
  {"codes":"4116","meaning":"token","status":401},
  {"codes":"4118","meaning":"rate-limit","status":429},
  {"codes":"4120 4122","meaning":"in-doubt","status":400},
  {"codes":"RETURN_QTY_EXCEEDS_REMAINING RETURN_NOT_SUPPORTED_MOQ_SKU RETURN_NOT_SUPPORTED_SWITCH_ORDER RETURN_VIOLATES_3YC_MCQ","meaning":"wrong","status":422},
];

export const finalValues = {
  OrderStatus: { success: new Set(["1000"]), failure: new Map([["1004","Failed."],["1008","Cancelled."],["1010","Failed, because the address is not valid."],["1020","Failed, because the distributor is inactive."],["1022","Failed, because the reseller is inactive."],["1024","Failed, because the customer is inactive."],["1026","Failed, because the customer id is not valid."]]) },
};
