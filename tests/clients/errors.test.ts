import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { CREDENTIALS, KEYS } from "../../scripts/lib/mock-clients.js";
import { createAdobeVipm } from "../../src/providers/adobe-vipm/index.js";
import {
  ApiError,
  ConnectionError,
  createRazorpay,
  SignatureError,
  TimeoutError,
} from "../../src/providers/razorpay/index.js";
import { createRevenueMonster } from "../../src/providers/revenue-monster/index.js";
import { drop, errorOf, json, ok, serve, stall, text } from "../support/server.js";

describe("failures", () => {
  test.each([{}, { metadata: [], reason: null }])("a 400 is an Error with the provider's words: %o", async (extra) => {
    const body = { error: { code: "BAD_REQUEST_ERROR", description: "The amount is too small", ...extra } };
    const server = await serve(json(body, 400, { "x-request-id": "req-7" }));
    const error = await errorOf(server.razorpay().orders.create({ amount: 1, currency: "INR" }));
    expect(error).toBeInstanceOf(ApiError);
    expect(error).toMatchObject({
      name: "ApiError",
      status: 400,
      code: "BAD_REQUEST_ERROR",
      body,
      operationId: "orders.create",
      outcomeUnknown: false,
    });
    expect(error.headers.get("x-request-id")).toBe("req-7");
    expect(error.message).toBe(
      "orders.create failed: Razorpay answered 400 BAD_REQUEST_ERROR: The amount is too small. Correct the request before you send it again.",
    );
  });

  test("a dropped socket is a ConnectionError with its cause", async () => {
    const error = await errorOf((await serve(drop)).razorpay({ maxRetries: 0 }).customers.get("cust_1"));
    expect(error).toBeInstanceOf(ConnectionError);
    expect(error.cause).toBeInstanceOf(Error);
  });

  test("a TimeoutError is a kind of ConnectionError", async () => {
    const error = await errorOf(
      (await serve(stall)).razorpay({ maxRetries: 0, timeoutMs: 20 }).customers.get("cust_1"),
    );
    expect([error instanceof TimeoutError, error instanceof ConnectionError]).toEqual([true, true]);
  });

  test("a read outlives a 502 with HTML, and a final one keeps its status and text", async () => {
    const gateway = text("<h1>Bad gateway</h1>", 502, { "retry-after": "0" });
    const razorpay = (await serve([gateway, ok, gateway])).razorpay();
    expect(await razorpay.customers.get("cust_1")).toEqual({ id: "done" });
    expect(await errorOf(razorpay.customers.get("cust_1"))).toMatchObject({
      status: 502,
      body: "<h1>Bad gateway</h1>",
    });
  });

  test.each(["", "null", '{"id":'])("a 200 with %j is not the promised JSON", async (body) => {
    const error = await errorOf((await serve(text(body))).razorpay().customers.get("cust_1"));
    expect(error).toMatchObject({
      name: "ApiError",
      status: 200,
      message: expect.stringContaining("not the promised JSON"),
    });
  });

  test("an error envelope under 200 is a failure, but an entity's own error member is not", async () => {
    const failed = await serve(json({ error: { code: "STORE_NOT_FOUND", message: "No such store" } }));
    expect(await errorOf(failed.rm().stores.get("1"))).toMatchObject({ status: 200, code: "STORE_NOT_FOUND" });
    expect(await errorOf(failed.razorpay().orders.get("order_1"))).toMatchObject({
      status: 200,
      code: "STORE_NOT_FOUND",
    });
    const payout = { id: "pout_1", error: { code: "BAD_REQUEST_ERROR" } };
    expect(await (await serve(json(payout))).razorpay().payouts.get("pout_1")).toEqual(payout);
  });

  test.each([
    ["razorpay", 401, { error: "Unauthorized" }, { description: "Unauthorized" }],
    [
      "razorpay",
      400,
      { status_code: 400, success: false, errors: ["No such", "400"] },
      { description: "No such; 400" },
    ],
    ["razorpay", 404, { message: "no Route" }, { description: "no Route" }],
    ["razorpay", 400, { error: { code: "X", description: "No", reason: "NA" } }, { description: "No" }],
    [
      "adobe",
      400,
      { code: "1117", message: "Bad", additionalDetails: ["profile.contacts[0].email"] },
      { description: "Bad", field: "profile.contacts[0].email" },
    ],
    [
      "adobe",
      400,
      { code: "2141", message: "No", additionalDetails: ["Line Item: 1, Reason: INELIGIBLE_COMMITMENT_STATUS"] },
      { description: "No", reason: "INELIGIBLE_COMMITMENT_STATUS" },
    ],
    [
      "rm",
      422,
      { error: { code: "VALIDATION_ERROR", message: "Bad", description: { storeId: "is required" } } },
      { description: "Bad", field: "storeId" },
    ],
  ])("%s's %i %j gives %o", async (name, status, body, expected) => {
    const client = (await serve(json(body, status)))[name]();
    const { description, field, reason, message } = await errorOf(client.customers.get("1"));
    expect({ description, field, reason }).toEqual(expected);
    expect(message).toContain(description);
  });

  test.each([
    [{ code: "1117", message: "Bad fields", additionalDetails: ["offerId"] }, "1117", "Bad fields (offerId)"],
    [{ error_code: "403003", message: "Bad key" }, "403003", "Bad key"],
  ])("Adobe's %o gives its code", async (body, code, words) => {
    const error = await errorOf((await serve(json(body, 403))).adobe().orders.get("1", "2"));
    expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
  });
});

describe("secrets", () => {
  const printed = (value) => inspect(value, { depth: 20, showHidden: true }) + JSON.stringify(value);
  const SECRETS = [
    CREDENTIALS.secret,
    btoa(`${CREDENTIALS.id}:${CREDENTIALS.secret}`),
    "access-token-1",
    KEYS.privateKey.slice(40, 80),
  ];
  const leaked = (value) => SECRETS.filter((secret) => printed(value).includes(secret));
  const echo = (response, { headers, body }) => {
    const said = `${headers.authorization} ${body}`;
    json({ message: said, error: { description: said, message: said } }, 400, { "x-echo": said })(response);
  };
  const leakyFetch = async (request) => {
    throw Object.assign(new Error("proxy refused"), {
      request,
      sent: Object.fromEntries(request.headers),
      body: await request.text(),
    });
  };

  test.each([
    ["razorpay", (client) => client.customers.get("cust_1")],
    ["adobe", (client) => client.orders.get("1", "2")],
    ["rm", (client) => client.merchant.get()],
  ])("none shows in the %s client or its errors", async (name, call) => {
    const server = await serve(echo);
    const badTokens = await serve(echo, {
      tokens: [echo, text('{"accessToken":"access-token-1","access_token":"access-token-1"')],
    });
    const clients = [
      server[name](),
      badTokens[name](),
      badTokens[name](),
      server[name]({ fetch: leakyFetch, maxRetries: 0 }),
    ];
    for (const client of clients) expect([...leaked(await errorOf(call(client))), ...leaked(client)]).toEqual([]);
  });
});

test("Revenue Monster's echo of the request stays out of an error", async () => {
  const server = await serve(
    json({ error: { code: "INVALID_SIGNATURE" }, debug: { content: "4111111111111111" } }, 400),
  );
  expect((await errorOf(server.rm().merchant.get())).body).toEqual({
    error: { code: "INVALID_SIGNATURE" },
    debug: "[redacted]",
  });
});

test("the verdicts on a refused signature stay, since they tell a wrong clock from a wrong key", async () => {
  const debug = {
    preVerifyContent: { step1: { content: '{"card":"4111111111111111"}' } },
    requestHeader: {
      "X-Signature": { currentValue: "sha256 AAAA", isValid: true },
      "X-Timestamp": { currentValue: "1", isValid: false },
    },
  };
  const server = await serve(json({ error: { code: "INVALID_REQUEST_SIGNATURE" }, debug }, 400));
  const error = await errorOf(server.rm().merchant.get());
  expect(error.body.debug).toEqual({
    preVerifyContent: "[redacted]",
    requestHeader: {
      "X-Signature": { currentValue: "[redacted]", isValid: true },
      "X-Timestamp": { currentValue: "[redacted]", isValid: false },
    },
  });
  expect(error.message).toMatch(/\(X-Timestamp is not valid\). Check the credentials/);
});

test("a secret among the client's headers stays out of an error", async () => {
  const server = await serve((response, { headers }) =>
    json({ error: { description: JSON.stringify(headers), field: headers["x-gateway-key"] } }, 400)(response),
  );
  const razorpay = server.razorpay({ headers: { "X-Gateway-Key": "gateway-key-9" } });
  expect(inspect(await errorOf(razorpay.orders.get("order_1")), { depth: 9 })).not.toContain("gateway-key-9");
});

describe("an error in a log", () => {
  const logged = (error) => JSON.parse(JSON.stringify(error));

  test("has its message and what the provider said", async () => {
    const body = { error: { code: "BAD_REQUEST_ERROR", description: "Too small", field: "amount", reason: "too_low" } };
    const server = await serve(json(body, 400, { "x-request-id": "req-7" }));
    const error = await errorOf(server.razorpay().orders.create({ amount: 1, currency: "INR" }));
    expect(logged(error)).toEqual({
      ...body.error,
      name: "ApiError",
      message: error.message,
      operationId: "orders.create",
      nextStep: "correct",
      outcomeUnknown: false,
      requestId: "req-7",
      status: 400,
      body,
    });
  });

  test("has the words of a cause that JSON could not hold", async () => {
    const cause = Object.assign(new Error("socket closed"), { code: "ECONNRESET", size: 1n });
    cause.cause = cause;
    const razorpay = (await serve(ok)).razorpay({ fetch: () => Promise.reject(cause), maxRetries: 0 });
    expect(logged(await errorOf(razorpay.orders.get("order_1")))).toMatchObject({
      name: "ConnectionError",
      message: expect.stringContaining("socket closed"),
      cause: { message: "socket closed", code: "ECONNRESET" },
    });
  });

  test("can be a SignatureError", () => {
    expect(logged(new SignatureError("It does not match."))).toEqual({
      name: "SignatureError",
      message: "It does not match.",
    });
  });
});

test.each([
  [{ outcomeUnknown: false, status: 400 }, "correct"],
  [{ outcomeUnknown: false, status: 503 }, "retry"],
  [{ outcomeUnknown: true, status: 503 }, "look-up"],
])("an error that a test builds from %o has the next step %s", (details, nextStep) => {
  const headers = new Headers();
  const error = new ApiError("Refused", { operationId: "orders.create", body: {}, headers, ...details });
  expect([error.nextStep, error.headers]).toEqual([nextStep, headers]);
});

test("a grant that the token service echoes stays out of an error", async () => {
  const server = await serve(ok, {
    tokens: [(response, { body }) => json({ error: { description: body } }, 400)(response)],
  });
  const error = await errorOf(
    server.razorpay().oauth.createToken({ client_secret: "partner-secret", refresh_token: "partner-refresh" }),
  );
  expect(inspect(error, { depth: 9 })).not.toContain("partner-");
});

describe("bad arguments", () => {
  const pair = { clientId: "id", clientSecret: "secret" };

  test.each([
    [() => createRazorpay(), /keyId is missing/],
    [() => createRazorpay({ keyId: "id", keySecret: "" }), /keySecret is missing/],
    [() => createRazorpay({ keyId: "id", keySecret: "secret\n" }), /keySecret has a line break/],
    [() => createRazorpay({ keyId: "id", keySecret: "secret", accessToken: "token" }), /not both/],
    [() => createRazorpay({ accessToken: "token", baseUrl: "localhost:4010" }), /baseUrl must be an http/],
    [() => createRazorpay({ accessToken: "token", baseUrl: "http://user:pw@localhost" }), /no credentials/],
    [() => createRazorpay({ accessToken: "token", timeoutMs: Number.POSITIVE_INFINITY }), /timeoutMs/],
    [() => createRazorpay({ accessToken: "token", maxRetries: -1 }), /maxRetries/],
    [() => createRazorpay({ keyId: undefined, keySecret: undefined }), /keyId is missing/],
    [() => createRazorpay({ accessToken: undefined }), /accessToken is missing/],
    [() => createRazorpay({ accessToken: "token", headers: "X-A: b" }), /headers must be an object/],
    [() => createRazorpay({ accessToken: "token", headers: { "X-A": "b\nc" } }), /header "X-A"/],
    [() => createRazorpay({ accessToken: "token", headers: { Authorization: "x" } }), /cannot hold Authorization/],
    [() => createRazorpay({ accessToken: "token", headers: { "X-Payout-Idempotency": "k" } }), /repeat of the first/],
    [() => createAdobeVipm({ ...pair, environment: "sandbox", headers: { "X-Correlation-Id": "k" } }), /repeat of/],
    [() => createAdobeVipm(pair), /environment must be/],
    [() => createAdobeVipm({ ...pair, environment: "prod", baseUrl: "http://localhost" }), /environment must be/],
    [() => createRevenueMonster({ ...pair, environment: "sandbox" }), /privateKey is missing/],
  ])("%s", (make, message) => {
    expect(make).toThrow(TypeError);
    expect(make).toThrow(message);
  });

  test.each([
    ...["", ".", "..", undefined, 2 ** 60, "\ud800"].map((id) => [(client) => client.customers.get(id), /customer_id/]),
    [(client) => client.payments.refund("pay_1", { amount: Number.NaN }), /amount must be .* finite/],
    [(client) => client.payments.refund("pay_1", 100), /takes \(payment_id, params\?, options\?\)/],
    [(client) => client.orders.list({ from: new Date() }), /from must be/],
    [(client) => client.customers.get("cust_1", {}, { headers: { "x-note": "a\r\nb: c" } }), /header "x-note"/],
    [
      (client) => client.documents.create({ file: new Uint8Array(3), purpose: "dispute_evidence" }),
      /file must be a Blob/,
    ],
    [
      (client) => client.http.GET("/v1/customers/{customer_id}", { params: { path: { customer_id: ".." } } }),
      /customer_id/,
    ],
    [(client) => client.http.GET("/v1/customers/{customer_id}"), /customer_id/],
  ])("%s sends nothing", async (call, message) => {
    const server = await serve(ok);
    const error = await errorOf(call(server.razorpay()));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toMatch(message);
    expect(server.requests).toEqual([]);
  });
});
