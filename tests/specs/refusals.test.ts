import { describe, expect, test } from "vitest";
import { checkExchange } from "../../src/check/index.js";
import { catalogOf } from "../../src/contract/catalog.js";
import { examplesOf, exampleTarget } from "../../src/contract/examples.js";
import * as adobe from "../../src/contract/refusals/adobe-vipm.js";
import * as rm from "../../src/contract/refusals/revenue-monster.js";
import { judgeRequest } from "../../src/contract/request.js";
import { segmentsOf } from "../../src/contract/router.js";

const WORDINGS = { "adobe-vipm": adobe, "revenue-monster": rm };
const endpointOf = (provider, id) => catalogOf(provider).operations.find((each) => each.id === id);

/** What `check` finds in a failure of an operation. */
function findingsIn(provider, endpoint, response) {
  const request = { method: endpoint.method, url: `http://mock${exampleTarget(endpoint)}` };
  const report = checkExchange({ request, response }, { provider });
  expect(report.checked).toBe(1);
  return report.findings.filter(({ part }) => part === "response");
}

/** The refusal of an operation's example after `spoil` has changed it. The contract has to allow that refusal. */
function refusal(provider, id, spoil, query = "") {
  const [catalog, endpoint] = [catalogOf(provider), endpointOf(provider, id)];
  const body = structuredClone(examplesOf(catalog.contract, endpoint.request).default);
  spoil(body);
  const routed = { catalog, endpoint, segments: segmentsOf(endpoint.path), query: new URLSearchParams(query) };
  const reply = WORDINGS[provider].refusalOf(judgeRequest(routed, body), { endpoint, body });
  expect(findingsIn(provider, endpoint, reply)).toEqual([]);
  expect(reply.status).toBe(400);
  return reply.body;
}

describe("Adobe", () => {
  const line = (change) => (order) => Object.assign(order.lineItems[0], change);
  const profile = (change) => (customer) => Object.assign(customer.companyProfile, change);
  const badCountry = (customer) => Object.assign(customer.companyProfile.address, { country: 1 });

  test.each([
    ["1121", ["lineItems[0].colour"], "orders.create", line({ colour: "red", quantity: "many" })],
    ["1122", ["lineItems[0].offerId"], "orders.create", line({ offerId: undefined })],
    ["1117", ["lineItems[0].quantity"], "orders.create", line({ quantity: "many" })],
    ["2120", ["lineItems[0].quantity"], "orders.create", line({ quantity: -1 })],
    ["2123", ["lineItems[0].extLineItemNumber"], "orders.create", line({ extLineItemNumber: 1e7 })],
    [
      "2119",
      ["lineItems"],
      "orders.create",
      (order) => Object.assign(order, { lineItems: Array(600).fill(order.lineItems[0]) }),
    ],
    [
      "2126",
      ["externalReferenceId"],
      "customers.create",
      (customer) => Object.assign(customer, { externalReferenceId: "x".repeat(999) }),
    ],
    [
      "3116",
      ["autoRenewal.renewalQuantity"],
      "subscriptions.update",
      (body) => Object.assign(body.autoRenewal, { renewalQuantity: -1 }),
    ],
    ["1118", ["companyProfile.address.country"], "customers.create", badCountry],
    [
      "1117",
      ["companyProfile.companyName", "companyProfile.address.country"],
      "customers.create",
      (customer) => [badCountry, profile({ companyName: 1 })].map((spoil) => spoil(customer)),
    ],
    ["1132", ["limit"], "orders.list", () => {}, "limit=many"],
  ])("%s names %j", (code, fields, id, spoil, query) => {
    const body = refusal("adobe-vipm", id, spoil, query);
    expect([body.code, body.additionalDetails.toSorted()]).toEqual([code, fields.toSorted()]);
  });

  test("the identity service refuses in OAuth's shape", () => {
    expect(refusal("adobe-vipm", "tokens.create", (body) => delete body.client_id)).toEqual({
      error: "invalid_request",
      error_description: "client_id: a required field is missing",
    });
  });
});

test.each([
  [
    "VALIDATION_ERROR",
    /: order\.amount: expected integer/,
    "onlinePayments.create",
    (body) => Object.assign(body.order, { amount: "a" }),
  ],
  [
    "UnSupportedGrantType",
    /: grantType: "password"/,
    "tokens.create",
    (body) => Object.assign(body, { grantType: "password" }),
  ],
  ["InvalidRequest", /: grantType: a required/, "tokens.create", (body) => delete body.grantType],
])("Revenue Monster's %s has its cause in its message", (code, cause, id, spoil) => {
  expect(refusal("revenue-monster", id, spoil).error).toMatchObject({ code, message: expect.stringMatching(cause) });
});

test.each([
  ["adobe-vipm", "orders.get"],
  ["adobe-vipm", "tokens.create"],
  ["revenue-monster", "stores.get"],
  ["revenue-monster", "tokens.create"],
])("each failure of %s's %s keeps to the contract, and holds its cause", (provider, id) => {
  const endpoint = endpointOf(provider, id);
  for (const status of [400, 401, 403, 404, 409, 429, 500, 502, 503]) {
    const reply = WORDINGS[provider].failureOf(status, "The cause.", endpoint);
    expect([reply.status, findingsIn(provider, endpoint, reply)]).toEqual([status, []]);
    expect(JSON.stringify(reply.body)).toContain("The cause.");
  }
});
