import { describe, expect, test } from "vitest";
import { failuresOf } from "../../src/contract/failures.js";
import { loadContract } from "../../src/contract/providers.js";
import { drop, errorOf, fail, grant, json, ok, refusingOrigin, serve, text } from "../support/server.js";

const NOW = { "retry-after": "0" };
const adobeSays = (code, status = 400) => json({ code, message: "Refused" }, status, NOW);
const rmSays = (code, status = 200) => json({ error: { code } }, status, NOW);
const razorpaySays = (description, status = 400, code = "BAD_REQUEST_ERROR") =>
  json({ error: { code, description } }, status, NOW);

const CALLS = {
  read: (server, options) => server.razorpay(options).orders.get("order_1"),
  update: (server, options) => server.razorpay(options).orders.update("order_1", { notes: {} }),
  create: (server, options) => server.razorpay(options).orders.create({ amount: 100, currency: "INR" }),
  refund: (server, options) => server.razorpay(options).payments.refund("pay_1", { amount: 100 }),
  payout: (server, options) => server.razorpay(options).payouts.create({ amount: 100 }),
  order: (server, options) => server.adobe(options).orders.create("1", { orderType: "NEW" }),
  prices: (server, options) => server.adobe(options).prices.list({}),
  "update customer": (server, options) => server.adobe(options).customers.update("1", {}),
  preview: (server, options) => server.adobe(options).orders.create("1", { orderType: "PREVIEW_RENEWAL" }),
  "preview transfer": (server, options) => server.adobe(options).transfers.create({ action: "PREVIEW" }),
  "commit transfer": (server, options) => server.adobe(options).transfers.create({ action: "COMMIT" }),
  "quick pay": (server, options) => server.rm(options).payments.quickPay({ authCode: "1" }),
  query: (server, options) => server.rm(options).transactions.getByOrder("1"),
};
const SAME_KEY = "Different request with the same idempotency key has already been processed.";

test.each([
  ["order", "4122", adobeSays("4122"), "look-up", true, 1, /may have taken effect.*orders\.list/],
  ["order", "1124", adobeSays("1124", 500), "look-up", true, 1, /key is spent. Use a new one only if.*orders\.list/],
  ["order", "5122", adobeSays("5122"), "retry", false, 3, /Try again later/],
  ["order", "a refusal's code under 500", adobeSays("1117", 500), "look-up", true, 1, /may have taken effect/],
  ["prices", "5122", adobeSays("5122"), "correct", false, 1, /Correct the request/],
  ["preview", "1124", adobeSays("1124", 500), "retry", false, 3, /Try again later/],
  ["preview", "2164", adobeSays("2164"), "correct", false, 1, /Correct the request/],
  ["preview transfer", "1124", adobeSays("1124", 500), "retry", false, 3, /Try again later/],
  ["commit transfer", "1124", adobeSays("1124", 500), "look-up", true, 1, /may have taken effect/],
  ["quick pay", "ORDER_PAID", rmSays("ORDER_PAID"), "look-up", false, 1, /already.*transactions\.getByOrder/],
  ["quick pay", "TERMINAL_BUSY", rmSays("TERMINAL_BUSY"), "retry", false, 1, /Try again later/],
  ["quick pay", "a new code under 200", rmSays("NEW_CODE"), "look-up", true, 1, /may have taken effect/],
  ["quick pay", "a new code under 400", rmSays("NEW_CODE", 400), "correct", false, 1, /Correct the request/],
  ["quick pay", "a new code under 500", rmSays("NEW_CODE", 500), "look-up", true, 1, /may have taken effect/],
  ["quick pay", "no code under 200", json({ error: {} }), "look-up", true, 1, /may have taken effect/],
  ["quick pay", "no code under 400", json({ error: { message: "Oops" } }, 400), "look-up", true, 1, /Oops/],
  ["quick pay", "SUCCESS with words", json({ code: "SUCCESS", error: { message: "Hm" } }), "look-up", true, 1, /Hm/],
  ["query", "SYSTEM_ERROR", rmSays("SYSTEM_ERROR"), "retry", false, 3, /Try again later/],
  ["refund", "a key with another body", razorpaySays(SAME_KEY, 409), "look-up", false, 1, /An earlier request/],
  ["refund", "any other 409", fail(409), "retry", true, 3, /only with this error's idempotencyKey/],
  ["refund", "501", razorpaySays("No", 501, "SERVER_ERROR"), "correct", false, 1, /does not offer/],
  ["payout", "503", fail(503), "retry", true, 3, /idempotencyKey.*7 days.*reference_id/],
  ["update", "503", fail(503), "retry", true, 3, /safe to repeat/],
  ["create", "408", fail(408), "look-up", true, 1, /orders\.list/],
  ["create", "409", fail(409), "look-up", false, 1, /orders\.list/],
  ["create", "the general code under 429", razorpaySays("Slow down", 429), "retry", false, 3, /Try again/],
  ["create", "the general code under 500", razorpaySays("Oops", 500), "look-up", true, 1, /may have taken effect/],
  ["create", "the general code under 401", razorpaySays("Who?", 401), "correct", false, 1, /Check the credentials/],
  [
    "read",
    "a feature that is off",
    json({ error: "Unauthorized" }, 401),
    "correct",
    false,
    1,
    /Unauthorized.*switched off/,
  ],
  ["read", "501", fail(501), "correct", false, 1, /does not offer/],
  ["read", "a redirect", text("", 302), "correct", false, 1, /Redirects are not followed/],
])("%s, answered with %s", async (call, _, step, nextStep, outcomeUnknown, attempts, words) => {
  const server = await serve(step);
  const error = await errorOf(CALLS[call](server));
  expect(error).toMatchObject({ nextStep, outcomeUnknown, message: expect.stringMatching(words) });
  expect(server.requests).toHaveLength(attempts);
});

test.each([
  ["razorpay", "create", [], ({ code, says, status }) => razorpaySays(`${says?.toUpperCase()}.`, status, code)],
  ["adobe-vipm", "update customer", [], ({ code, status }) => adobeSays(code, status)],
  ...[200, 400, 500].map((status) => ["revenue-monster", "quick pay", status, ({ code }) => rmSays(code, status)]),
])("each entry of %s's catalogue gives its next step on a write: %s %j", async (provider, call, _, answer) => {
  const entries = failuresOf(loadContract(provider)).filter(({ operations }) => !operations);
  let entry = entries[0];
  const server = await serve((response) => answer(entry)(response));
  const [razorpay, adobe, rm] = ["razorpay", "adobe", "rm"].map((name) => server[name]({ maxRetries: 0 }));
  for (entry of entries) {
    const { nextStep, outcomeUnknown } = await errorOf(
      CALLS[call]({ razorpay: () => razorpay, adobe: () => adobe, rm: () => rm }),
    );
    expect([entry, nextStep, outcomeUnknown]).toEqual([entry, entry.nextStep, entry.kind === "in-doubt"]);
  }
});

describe("Adobe's key", () => {
  const order = (server, idempotencyKey) =>
    errorOf(server.adobe({ maxRetries: 0 }).orders.create("1", { orderType: "NEW" }, { idempotencyKey }));

  test("is handed back for a retry while Adobe has not answered it", async () => {
    const server = await serve(drop);
    const { nextStep, idempotencyKey } = await order(server);
    expect([nextStep, idempotencyKey]).toEqual(["retry", server.header("x-correlation-id")[0]]);
  });

  test.each([undefined, "po-114"])("%s is not handed back once Adobe would replay the failure", async (key) => {
    const error = await order(await serve(adobeSays("5122")), key);
    expect(error).toMatchObject({ nextStep: "retry", idempotencyKey: undefined });
    expect(error.message.includes("use a new one")).toBe(key !== undefined);
  });

  test("of the caller's goes once more with a new token", async () => {
    const server = await serve([fail(401), ok]);
    await server.adobe().orders.create("1", { orderType: "NEW" }, { idempotencyKey: "po-114" });
    expect(server.header("x-correlation-id")).toEqual(["po-114", "po-114"]);
    expect(server.header("authorization")).toEqual(["Bearer access-token-1", "Bearer access-token-2"]);
  });

  test.each([429, 403, 401])(
    "of the caller's needs a look-up after a %i, which Adobe's gateway sends",
    async (status) => {
      expect(await order(await serve(fail(status)), "po-114")).toMatchObject({
        nextStep: "look-up",
        outcomeUnknown: false,
      });
    },
  );
});

describe("Revenue Monster", () => {
  test.each([{}, null, { code: "", message: "" }])("SUCCESS with the error %j is a success", async (error) => {
    const body = { code: "SUCCESS", error, item: { status: "SUCCESS" } };
    expect(await (await serve(json(body))).rm().terminals.quickPay({ terminalId: "1" })).toEqual(body);
  });

  test.each([200, 400, 500])("renews a token that has expired, under %i", async (status) => {
    const server = await serve([rmSays("TOKEN_EXPIRED", status), ok]);
    expect(await CALLS["quick pay"](server)).toEqual({ id: "done" });
    expect(server.header("authorization")).toEqual(["Bearer access-token-1", "Bearer access-token-2"]);
  });

  test.each([
    ["InternalError", "retry", 3],
    ["TemporaryUnAvailable", "retry", 3],
    ["InvalidClient", "correct", 1],
  ])("%s from the token service is %s", async (code, nextStep, attempts) => {
    const server = await serve(ok, { tokens: [rmSays(code, 400)] });
    expect(await errorOf(CALLS["quick pay"](server))).toMatchObject({ code, nextStep, outcomeUnknown: false });
    expect(server.tokenRequests).toHaveLength(attempts);
  });
});

describe("a request that never left", () => {
  const KINDS = ["read", "update", "create", "refund", "order", "quick pay"];
  const unsent = { name: "ConnectionError", nextStep: "retry", outcomeUnknown: false };
  const systemError = (code, syscall) => Object.assign(new Error(`${syscall} ${code}`), { code, syscall });
  const failing = (cause) => async (request) =>
    request.url.includes("/token") ? fetch(request) : Promise.reject(new TypeError("fetch failed", { cause }));

  test.each(KINDS)("is retried and not in doubt when the connection is refused: %s", async (call) => {
    const [server, baseUrl] = [await serve(ok, { tokens: [grant(1)] }), await refusingOrigin()];
    const attempts = [];
    const options = { baseUrl, tokenUrl: server.baseUrl, maxRetries: 1, onAttempt: (event) => attempts.push(event) };
    const error = await errorOf(CALLS[call](server, options));
    expect(error).toMatchObject({ ...unsent, message: expect.stringMatching(/ECONNREFUSED.*Nothing was sent/) });
    expect(attempts).toHaveLength(2);
  });

  test.each([
    [systemError("ENOTFOUND", "getaddrinfo"), true],
    [systemError("EHOSTUNREACH", "connect"), true],
    [new Error("error sending request: client error (Connect): dns error"), true],
    [new Error("error sending request: client error (SendRequest): connection closed"), false],
    [systemError("CERT_HAS_EXPIRED"), true],
    [new AggregateError([systemError("ETIMEDOUT", "connect"), systemError("ENETUNREACH", "connect")]), true],
    [new AggregateError([systemError("ECONNREFUSED", "connect"), systemError("ECONNRESET", "read")]), false],
    [systemError("EHOSTUNREACH", "read"), false],
    [undefined, false],
  ])("is told by the cause that fetch gives: %s", async (cause, isUnsent) => {
    const error = await errorOf(CALLS["quick pay"](await serve(ok), { fetch: failing(cause), maxRetries: 0 }));
    expect(error).toMatchObject(isUnsent ? unsent : { nextStep: "look-up", outcomeUnknown: true });
  });

  test("does not clear the doubt over an earlier attempt", async () => {
    const causes = [systemError("ECONNRESET", "read"), systemError("ECONNREFUSED", "connect")];
    const options = { fetch: (request) => failing(causes.shift())(request), maxRetries: 1 };
    const error = await errorOf(CALLS.refund(await serve(ok), options));
    expect(error).toMatchObject({ nextStep: "retry", outcomeUnknown: true, idempotencyKey: expect.any(String) });
    expect(error.message).not.toContain("Nothing was sent");
  });
});
