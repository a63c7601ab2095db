import { describe, expect, test } from "vitest";
import { collect, drop, errorOf, fail, json, ok, serve, text } from "../support/server.js";
import { signatureHolds } from "../support/signature.js";

const refund = { params: { path: { payment_id: "pay_1" } }, body: { amount: 100 } };

describe("client.http", () => {
  test("resends a keyed write with its body and key", async () => {
    const server = await serve([drop, ok]);
    const { data } = await server
      .razorpay()
      .http.POST("/v1/payments/{payment_id}/refund", { ...refund, idempotencyKey: "refund-0057" });
    expect(data).toEqual({ id: "done" });
    expect(server.requests.map(({ body }) => body)).toEqual(['{"amount":100}', '{"amount":100}']);
    expect(server.header("x-refund-idempotency")).toEqual(["refund-0057", "refund-0057"]);
  });

  test.each(["/v1/orders", "/v1/not-in-the-contract"])("does not resend a write to %s", async (path) => {
    const server = await serve([drop, ok]);
    expect(await errorOf(server.razorpay().http.POST(path, { body: {} }))).toMatchObject({
      name: "ConnectionError",
      outcomeUnknown: true,
    });
    expect(server.requests).toHaveLength(1);
  });

  test("gives a failure as `error`, also when it is empty or comes under 200", async () => {
    const { http } = (await serve([fail(400), text("", 502), fail(200)])).rm({ maxRetries: 0 });
    const envelope = { error: { code: "REFUSED" } };
    for (const error of [envelope, expect.stringContaining("502"), envelope]) {
      expect(await http.GET("/v3/merchant")).toEqual({ error, response: expect.any(Response) });
    }
  });

  test("throws an ApiError for a 200 with HTML", async () => {
    const { http } = (await serve(text("<html>"))).razorpay();
    expect(await errorOf(http.GET("/v1/orders"))).toMatchObject({ name: "ApiError", status: 200, body: "<html>" });
  });

  test("signs for Revenue Monster", async () => {
    const server = await serve(ok);
    await server.rm().http.POST("/v3/payment/online", { body: { z: "<", a: 1 } });
    const [request] = server.requests;
    expect(request.body).toBe('{"a":1,"z":"\\u003c"}');
    expect(signatureHolds({ ...request, url: server.baseUrl + request.url })).toBe(true);
  });
});

describe("middleware", () => {
  test("sees the named methods until it is ejected", async () => {
    const server = await serve([json({ items: [{ id: "a" }] }), fail(400), ok]);
    const razorpay = server.razorpay();
    const middleware = { onRequest: ({ request, schemaPath }) => request.headers.set("x-trace", schemaPath) };
    razorpay.http.use(middleware);
    expect(await collect(razorpay.orders.list({ receipt: "r 1" }))).toEqual([{ id: "a" }]);
    expect(await errorOf(razorpay.payments.refund("pay_1", { amount: 1 }))).toMatchObject({
      name: "ApiError",
      code: "REFUSED",
    });
    razorpay.http.eject(middleware);
    await razorpay.orders.get("order_1");
    expect(server.header("x-trace")).toEqual(["/v1/orders", "/v1/payments/{payment_id}/refund", undefined]);
    expect(server.requests[0].url).toBe("/v1/orders?receipt=r%201&count=100");
    expect(server.requests[1].body).toBe('{"amount":1}');
  });

  test.each([
    ["succeeded", ok],
    ["met an outage", fail(502)],
  ])("cannot hide a write that %s", async (_, step) => {
    const server = await serve(step);
    const razorpay = server.razorpay({ maxRetries: 0 });
    razorpay.http.use({ onResponse: () => Promise.reject(new Error("the log is full")) });
    const error = await errorOf(razorpay.payments.refund("pay_1"));
    expect(error).toMatchObject({
      name: "ApiError",
      outcomeUnknown: true,
      idempotencyKey: server.header("x-refund-idempotency")[0],
    });
  });

  test.each([
    ["a terminal's success", json({ code: "SUCCESS", error: {} })],
    ["a failure under 200", json({ error: { code: "ORDER_PAID" } })],
    ["an empty failure", text("", 502)],
    ["an empty success", text("", 204)],
    ["HTML", text("<html>")],
  ])("that only watches changes nothing in how %s is reported", async (_, step) => {
    const server = await serve(step);
    const [plain, watched] = [server.rm(), server.rm()];
    watched.http.use({ onResponse: ({ response }) => response.text().then(() => undefined) });
    const report = (rm) => rm.terminals.quickPay({ terminalId: "1" }).catch((error) => error.toJSON());
    expect(await report(watched)).toEqual(await report(plain));
  });

  test("can put another success in the place of the provider's", async () => {
    const razorpay = (await serve(ok)).razorpay();
    razorpay.http.use({
      onResponse: async ({ response }) => Response.json({ ...(await response.json()), seen: true }),
    });
    expect(await razorpay.orders.get("order_1")).toEqual({ id: "done", seen: true });
  });

  test("can answer a named method by itself", async () => {
    const server = await serve(ok);
    const razorpay = server.razorpay();
    razorpay.http.use({ onRequest: () => Response.json({ message: "blocked" }, { status: 403 }) });
    expect(await errorOf(razorpay.orders.get("order_1"))).toMatchObject({
      name: "ApiError",
      status: 403,
      body: { message: "blocked" },
    });
    expect(server.requests).toEqual([]);
  });
});
