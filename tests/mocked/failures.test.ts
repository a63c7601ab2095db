import { gzipSync } from "node:zlib";
import { describe, expect, inject, test } from "vitest";
import { mockClients } from "../../scripts/lib/mock-clients.js";
import { checkExchange } from "../../src/check/index.js";
import { errorOf } from "../support/server.js";

const HEADERS = {
  razorpay: { authorization: `Basic ${btoa("id:secret")}` },
  "adobe-vipm": { authorization: "Bearer token", "x-api-key": "key", "x-correlation-id": "1" },
  "revenue-monster": { authorization: "Bearer token", "x-signature": "s", "x-nonce-str": "n", "x-timestamp": "1" },
};
const READS = { razorpay: "/v1/orders/order_1", "adobe-vipm": "/v3/customers/1", "revenue-monster": "/v3/merchant" };
const JSON_TYPE = { "content-type": "application/json" };
const FORM_TYPE = { "content-type": "application/x-www-form-urlencoded" };

const clientOf = (provider) => mockClients[provider]({ baseUrl: inject("mocks")[provider], maxRetries: 0 });

/** Calls a mock with credentials. A header that is `undefined` is left out. */
async function call(provider, path, { body, method = body === undefined ? "GET" : "POST", headers } = {}) {
  const sent = Object.entries({ ...HEADERS[provider], ...headers }).filter(([, value]) => value !== undefined);
  const url = inject("mocks")[provider] + path;
  const response = await fetch(url, { method, body, headers: sent });
  const reply = { status: response.status, headers: response.headers, body: await response.json() };
  const { findings } = checkExchange({ request: { method, url }, response: reply }, { provider });
  expect(findings.filter(({ part, kind }) => part === "response" && kind !== "unknown-operation")).toEqual([]);
  return reply;
}

describe("an invalid request gets the provider's error, with its cause", () => {
  test("through Razorpay's client", async () => {
    const error = await errorOf(clientOf("razorpay").orders.create({ amount: 5000, currency: "INR", reciept: "1" }));
    expect([error.status, error.code]).toEqual([400, "BAD_REQUEST_ERROR"]);
    expect(error.message).toContain("reciept is/are not required");
    expect(error.headers.get("sl-violations")).toContain("reciept");
  });

  test("through Adobe's client", async () => {
    const order = { orderType: "NEW", currencyCode: "USD", lineItems: [{ extLineItemNumber: 1, quantity: 1 }] };
    const error = await errorOf(clientOf("adobe-vipm").orders.create("1", order));
    expect([error.status, error.code]).toEqual([400, "1122"]);
    expect(error.message).toContain("lineItems[0].offerId");
  });

  test("through Revenue Monster's client", async () => {
    const error = await errorOf(clientOf("revenue-monster").onlinePayments.create({ order: { amount: "abc" } }));
    expect([error.status, error.code]).toEqual([400, "VALIDATION_ERROR"]);
    expect(error.message).toContain("order.amount: expected integer");
  });

  const upload = new FormData();
  upload.set("file", new File(["%PDF"], "proof.pdf"));

  test.each([
    [
      "a wrong form",
      "razorpay",
      "/v1/orders",
      { body: "amount=abc&currency=INR", headers: FORM_TYPE },
      400,
      /amount must be an integer/,
    ],
    ["a wrong query", "razorpay", "/v1/orders?count=500", {}, 400, /count may not be greater than 100/],
    ["no body", "razorpay", "/v1/orders", { method: "POST" }, 400, /amount field is required/],
    ["broken JSON", "razorpay", "/v1/orders", { body: '{"amount":', headers: JSON_TYPE }, 400, /not valid JSON/],
    ["JSON as text", "razorpay", "/v1/orders", { body: '{"amount":100,"currency":"INR"}' }, 400, /application\/json/],
    ["an upload that lacks a field", "razorpay", "/v1/documents", { body: upload }, 400, /purpose field is required/],
    [
      "no correlation id",
      "adobe-vipm",
      "/v3/customers/1",
      { headers: { "x-correlation-id": undefined } },
      400,
      /"4119"/,
    ],
    [
      "a form for Adobe",
      "adobe-vipm",
      "/v3/customers",
      { body: "resellerId=1", headers: FORM_TYPE },
      400,
      /not valid JSON/,
    ],
    ["no API key", "adobe-vipm", "/v3/customers/1", { headers: { "x-api-key": undefined } }, 401, /X-Api-Key/],
    ["no signature", "revenue-monster", "/v3/merchant", { headers: { "x-signature": undefined } }, 401, /X-Signature/],
    ["an unknown path", "razorpay", "/v1/widgets", {}, 404, /^{"error":.*no operation GET \/v1\/widgets/],
    ["a wrong method", "razorpay", "/v1/orders", { method: "DELETE" }, 405, /^{"error":.*no operation DELETE/],
    ["an unknown example", "razorpay", "/v1/orders", { headers: { prefer: "example=odd" } }, 404, /^{"error":.*odd/],
  ])("%s", async (_, provider, path, init, status, cause) => {
    const reply = await call(provider, path, init);
    expect([reply.status, JSON.stringify(reply.body)]).toEqual([status, expect.stringMatching(cause)]);
  });
});

test.each([
  ["a form", "/v1/orders", { body: "amount=5000&currency=INR&partial_payment=1&notes[seat]=4", headers: FORM_TYPE }],
  ["an empty form", "/v1/subscriptions/sub_1/cancel", { body: "", headers: FORM_TYPE }],
  [
    "loose JSON",
    "/v1/orders",
    { body: '{"amount":"5000","currency":"INR","receipt":null,"notes":[]}', headers: JSON_TYPE },
  ],
  [
    "compressed JSON",
    "/v1/orders",
    { body: gzipSync('{"amount":5000,"currency":"INR"}'), headers: { ...JSON_TYPE, "content-encoding": "gzip" } },
  ],
  ["a loose query", "/v1/orders?count=&expand[0]=payments", {}],
])("Razorpay's mock takes %s, as Razorpay does", async (_, path, init) => {
  const { status, headers } = await call("razorpay", path, init);
  expect([status, headers.get("sl-violations")]).toEqual([200, null]);
});

test.each([
  ["razorpay", 429, { error: { code: "BAD_REQUEST_ERROR", description: expect.stringMatching(/^Too many requests/) } }],
  ["razorpay", 500, { error: { code: "SERVER_ERROR" } }],
  ["razorpay", 400, { error: { description: "The id provided does not exist" } }],
  ["adobe-vipm", 429, { code: "4118" }],
  ["adobe-vipm", 500, { code: "1124" }],
  ["revenue-monster", 429, { error: { code: "TOO_MANY_REQUEST_PER_SECOND" } }],
  ["revenue-monster", 500, { error: { code: "INTERNAL_ERROR" } }],
  ["revenue-monster", 503, { error: { code: "OVERLOAD" } }],
])("%s answers Prefer: code=%i with its own body", async (provider, status, body) => {
  expect(await call(provider, READS[provider], { headers: { prefer: `code=${status}` } })).toMatchObject({
    status,
    body,
  });
});

test("a browser's preflight is allowed, and it may read a refusal", async () => {
  const url = `${inject("mocks").razorpay}/v1/orders`;
  const headers = { origin: "http://localhost:5173", "access-control-request-method": "POST" };
  const preflight = await fetch(url, { method: "OPTIONS", headers });
  const refusal = await call("razorpay", "/v1/orders", { method: "POST", headers });
  expect([preflight.status, refusal.headers.get("access-control-allow-origin")]).toEqual([204, headers.origin]);
});
