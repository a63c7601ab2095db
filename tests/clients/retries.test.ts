import { describe, expect, test } from "vitest";
import { drop, errorOf, fail, json, ok, serve, stall, stallInBody, text } from "../support/server.js";

const order = { amount: 5000, currency: "INR" };
const CLASSES = {
  safe: { call: (server) => server.razorpay().customers.get("cust_1") },
  "safe, Adobe": { call: (server) => server.adobe().orders.get("1", "2"), key: "x-correlation-id" },
  "safe, Revenue Monster": { call: (server) => server.rm().merchant.listSubscriptions() },
  "keyed, Razorpay": {
    call: (server) => server.razorpay().payments.refund("pay_1", { amount: 100 }),
    key: "x-refund-idempotency",
  },
  "keyed, Adobe": {
    call: (server) => server.adobe().orders.create("1", { orderType: "NEW" }),
    key: "x-correlation-id",
  },
  never: { call: (server) => server.razorpay().orders.create(order) },
  "never, Revenue Monster": { call: (server) => server.rm().customers.toggleStatus("1") },
};
const FAULTS = {
  "no response": drop,
  "5xx": fail(503),
  409: fail(409),
  429: fail(429),
  401: fail(401),
  400: fail(400),
};

describe("the retry table", () => {
  test.each([
    ["no response", "safe", "retry"],
    ["no response", "safe, Adobe", "same key"],
    ["no response", "keyed, Razorpay", "same key"],
    ["no response", "keyed, Adobe", "same key"],
    ["no response", "never", "unknown"],
    ["no response", "never, Revenue Monster", "unknown"],
    ["5xx", "safe", "retry"],
    ["5xx", "safe, Adobe", "new key"],
    ["5xx", "keyed, Razorpay", "same key"],
    ["5xx", "keyed, Adobe", "unknown"],
    ["5xx", "never", "unknown"],
    ["409", "keyed, Razorpay", "same key"],
    ["409", "never", "refused"],
    ["429", "safe", "retry"],
    ["429", "safe, Adobe", "new key"],
    ["429", "keyed, Razorpay", "same key"],
    ["429", "keyed, Adobe", "new key"],
    ["429", "never", "retry"],
    ["401", "safe", "refused"],
    ["401", "safe, Adobe", "new key"],
    ["401", "safe, Revenue Monster", "retry"],
    ["401", "keyed, Razorpay", "refused"],
    ["401", "keyed, Adobe", "new key"],
    ["401", "never, Revenue Monster", "retry"],
    ["400", "keyed, Adobe", "refused"],
  ])("%s on %s: %s", async (fault, name, expected) => {
    const server = await serve([FAULTS[fault], ok]);
    const { call, key } = CLASSES[name];
    if (expected === "unknown" || expected === "refused") {
      const error = await errorOf(call(server));
      expect(error.outcomeUnknown).toBe(expected === "unknown");
      expect(error.idempotencyKey).toBe(key && server.header(key)[0]);
      expect(server.requests).toHaveLength(1);
      return;
    }
    expect(await call(server)).toEqual({ id: "done" });
    expect(server.requests).toHaveLength(2);
    expect(server.requests[1].body).toBe(server.requests[0].body);
    if (key) expect(server.header(key)[0]).toMatch(/^[\w-]{36}$/);
    if (key) expect(new Set(server.header(key)).size).toBe(expected === "same key" ? 1 : 2);
    if (key === "x-correlation-id") expect(new Set(server.header("x-request-id")).size).toBe(2);
    if (fault === "401")
      expect(server.header("authorization")).toEqual(["Bearer access-token-1", "Bearer access-token-2"]);
  });
});

describe("a write in doubt", () => {
  test("stays in doubt when a later attempt is refused", async () => {
    const server = await serve([drop, fail(400)]);
    expect(await errorOf(server.razorpay().payments.refund("pay_1"))).toMatchObject({
      status: 400,
      outcomeUnknown: true,
    });
  });

  test.each([429, 401])("gets no new correlation id after a %i, which could order twice", async (status) => {
    const server = await serve([drop, fail(status), ok]);
    const error = await errorOf(server.adobe().orders.create("1", { orderType: "NEW" }));
    expect(error).toMatchObject({ status, outcomeUnknown: true });
    expect(server.header("x-correlation-id")).toEqual([error.idempotencyKey, error.idempotencyKey]);
  });

  test("keeps the caller's correlation id, which may be a repeat, from being swapped", async () => {
    const server = await serve([fail(429), ok]);
    const error = await errorOf(server.adobe().orders.create("1", { orderType: "NEW" }, { idempotencyKey: "po-114" }));
    expect(error).toMatchObject({
      status: 429,
      idempotencyKey: "po-114",
      message: expect.stringMatching(/key is spent.*orders\.list/),
    });
    expect(server.header("x-correlation-id")).toEqual(["po-114"]);
  });

  test("is one whose success cannot be read", async () => {
    const server = await serve(text("<html>Welcome</html>"));
    const error = await errorOf(server.razorpay().orders.create(order));
    expect(error).toMatchObject({ name: "ApiError", status: 200, body: "<html>Welcome</html>", outcomeUnknown: true });
  });

  test("is one that Razorpay blames on itself, under any status", async () => {
    const server = await serve(json({ error: { code: "SERVER_ERROR" } }, 400));
    expect(await errorOf(server.razorpay().orders.create(order))).toMatchObject({ status: 400, outcomeUnknown: true });
  });

  test("can be a safe write, but never a read", async () => {
    const razorpay = (await serve(drop)).razorpay({ maxRetries: 0 });
    expect((await errorOf(razorpay.orders.update("order_1", { notes: {} }))).outcomeUnknown).toBe(true);
    expect((await errorOf(razorpay.orders.get("order_1"))).outcomeUnknown).toBe(false);
  });

  test.each([
    ["a time-out", stall],
    ...["PAYMENT_TIMEOUT", "PASSWORD_REQUIRED", "TERMINAL_RESTARTED"].map((code) => [
      code,
      json({ error: { code } }, 400),
    ]),
  ])("says how to recover a Revenue Monster payment after %s", async (_, step) => {
    const rm = (await serve([ok, step])).rm();
    await rm.merchant.get();
    const error = await errorOf(rm.payments.quickPay({ authCode: "1" }, { timeoutMs: 300 }));
    expect(error.outcomeUnknown).toBe(true);
    expect(error.message).toMatch(/transactions\.getByOrder.*payments\.reverse.*clients\.md#a-payment-that-timed-out/);
  });
});

describe("idempotency keys", () => {
  test.each([{ idempotencyKey: "refund-2026-0057" }, { headers: { "X-Refund-Idempotency": "refund-2026-0057" } }])(
    "the caller's own is sent on each attempt: %o",
    async (options) => {
      const server = await serve([fail(500), ok]);
      await server.razorpay().payments.refund("pay_1", { amount: 100 }, options);
      expect(server.header("x-refund-idempotency")).toEqual(["refund-2026-0057", "refund-2026-0057"]);
    },
  );

  test("each call gets its own", async () => {
    const server = await serve(ok);
    const razorpay = server.razorpay();
    await Promise.all([razorpay.payments.refund("pay_1"), razorpay.payments.refund("pay_1")]);
    expect(new Set(server.header("x-refund-idempotency")).size).toBe(2);
  });

  test("one that would protect nothing is refused", async () => {
    const server = await serve(ok);
    const key = { idempotencyKey: "order-2026-0057" };
    await expect(server.razorpay().orders.create(order, key)).rejects.toThrow(/orders.create takes no idempotencyKey/);
    await expect(server.razorpay().payments.refund("pay_1", key)).rejects.toThrow(/belongs in options/);
    await expect(server.razorpay().payments.refund("pay_1", {}, { idempotency_key: "k" })).rejects.toThrow(
      /is spelt so/,
    );
    expect(server.requests).toEqual([]);
  });
});

describe("limits", () => {
  test.each([
    [{}, {}, 3],
    [{ maxRetries: 0 }, {}, 1],
    [{ maxRetries: 0 }, { maxRetries: 4 }, 5],
  ])("client %o and call %o give %i attempts", async (clientOptions, callOptions, attempts) => {
    const server = await serve(fail(500));
    await errorOf(server.razorpay(clientOptions).customers.get("cust_1", undefined, callOptions));
    expect(server.requests).toHaveLength(attempts);
  });

  test.each([
    ["never answers", stall],
    ["stops in the body", stallInBody],
  ])("a server that %s gives a TimeoutError", async (_, step) => {
    const error = await errorOf(
      (await serve(step)).razorpay({ timeoutMs: 100, maxRetries: 0 }).customers.get("cust_1"),
    );
    expect(error.name).toBe("TimeoutError");
    expect(error.message).toContain("within 100 ms");
  });

  test("the time-out holds for a fetch that ignores its signal", async () => {
    const razorpay = (await serve(ok)).razorpay({ fetch: () => new Promise(() => {}), timeoutMs: 20, maxRetries: 0 });
    expect((await errorOf(razorpay.customers.get("cust_1"))).name).toBe("TimeoutError");
  });

  test.each([
    ["60", [60_000, 60_000]],
    ["61", undefined],
    [() => new Date(Date.now() + 50_000).toUTCString(), [20_000, 50_000]],
    ["Fri, 01 Jan 2100 00:00:00 GMT", undefined],
    ["soon", [250, 500]],
  ])("Retry-After %s gives a wait in %o, which a signal cuts short", async (header, range) => {
    const server = await serve(fail(429, { "retry-after": typeof header === "string" ? header : header() }));
    const controller = new AbortController();
    let wait: number | undefined;
    const onAttempt = ({ retryInMs }) => {
      wait = retryInMs;
      if (wait) setTimeout(() => controller.abort());
    };
    const error = await errorOf(
      server.razorpay({ onAttempt }).customers.get("cust_1", {}, { signal: controller.signal }),
    );
    expect(error.name).toBe(range ? "AbortError" : "ApiError");
    expect(range ? wait >= range[0] && wait <= range[1] : wait === undefined).toBe(true);
    expect(server.requests).toHaveLength(1);
  });

  test("a redirect is not followed", async () => {
    const elsewhere = await serve(ok);
    const server = await serve(text("", 307, { location: elsewhere.baseUrl }));
    expect(await errorOf(server.razorpay().customers.get("cust_1"))).toMatchObject({ name: "ApiError", status: 307 });
    expect(elsewhere.requests).toEqual([]);
  });
});

describe("cancellation", () => {
  test("an aborted signal sends nothing", async () => {
    const server = await serve(ok);
    const reason = new Error("shutting down");
    expect(await errorOf(server.adobe().orders.get("1", "2", {}, { signal: AbortSignal.abort(reason) }))).toBe(reason);
    expect([...server.requests, ...server.tokenRequests]).toEqual([]);
  });

  test("a write that is aborted in flight is in doubt", async () => {
    const controller = new AbortController();
    const server = await serve(() => controller.abort());
    const error = await errorOf(server.razorpay().payments.refund("pay_1", {}, { signal: controller.signal }));
    expect(error).toMatchObject({ name: "ConnectionError", outcomeUnknown: true, cause: { name: "AbortError" } });
    expect(server.header("x-refund-idempotency")).toEqual([error.idempotencyKey]);
  });
});

describe("onAttempt", () => {
  test("hears of each attempt, with no id or credential", async () => {
    const events = [];
    await (await serve([fail(503), ok])).razorpay({ onAttempt: (event) => events.push(event) }).customers.get("cust_1");
    const common = {
      operationId: "customers.get",
      method: "GET",
      path: "/v1/customers/{customer_id}",
      durationMs: expect.any(Number),
    };
    expect(events).toEqual([
      { ...common, attempt: 1, status: 503, error: "ApiError", retryInMs: 0 },
      { ...common, attempt: 2, status: 200 },
    ]);
  });

  test("hears the request id of a success: the reply's, or else the one that Adobe was sent", async () => {
    const ids = [];
    const options = { onAttempt: ({ requestId }) => ids.push(requestId) };
    const server = await serve([json({}, 200, { "x-request-id": "req-7" }), ok]);
    await server.razorpay(options).customers.get("cust_1");
    await server.adobe(options).orders.get("1", "2");
    expect(ids).toEqual(["req-7", expect.stringMatching(/^[\w-]{36}$/)]);
    expect(ids[1]).toBe(server.header("x-request-id")[1]);
  });

  test("cannot fail a call", async () => {
    const onAttempt = () => {
      throw new Error("the log is full");
    };
    expect(await (await serve(ok)).razorpay({ onAttempt }).orders.create(order)).toEqual({ id: "done" });
  });
});
