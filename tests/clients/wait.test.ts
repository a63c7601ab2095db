import { expect, test } from "vitest";
import { OrderFailedError } from "../../src/providers/adobe-vipm/index.js";
import { drop, errorOf, fail, json, serve, stall } from "../support/server.js";

const status = (code) => json({ orderId: "2", status: code });
const wait = (server, options) =>
  server.adobe({ maxRetries: 0 }).orders.wait("1", "2", {}, { intervalMs: 2, ...options });

test("it polls through open states and passing failures, each time with a new correlation id", async () => {
  const server = await serve([status("1002"), fail(503), drop, status("1002"), status("1000")]);
  expect(await wait(server)).toEqual({ orderId: "2", status: "1000" });
  expect(new Set(server.header("x-correlation-id")).size).toBe(5);
});

test.each(["1004", "1008", "1010", "1020", "1022", "1024", "1026"])(
  "status %s is a failure that carries the order",
  async (code) => {
    const error = await errorOf(wait(await serve([status("1002"), status(code)])));
    expect(error).toBeInstanceOf(OrderFailedError);
    expect(JSON.parse(JSON.stringify(error))).toMatchObject({
      message: expect.stringMatching(`^Order 2 ended with status ${code}: (Failed|Cancelled)`),
      order: { status: code },
    });
  },
);

test("an unknown order ends the wait", async () => {
  expect(await errorOf(wait(await serve(fail(404))))).toMatchObject({ name: "ApiError", status: 404 });
});

test.each([
  ["between reads", status("1002")],
  ["in a read", stall],
])("the deadline holds %s", async (_, step) => {
  const error = await errorOf(wait(await serve(step), { deadlineMs: 200, intervalMs: 60_000 }));
  expect(error).toMatchObject({ name: "TimeoutError", message: expect.stringContaining("may still complete") });
});

test("a signal ends the wait", async () => {
  const controller = new AbortController();
  const server = await serve([status("1002"), () => controller.abort()]);
  expect((await errorOf(wait(server, { signal: controller.signal }))).name).toBe("AbortError");
});

test("options in the place of params are refused", async () => {
  await expect((await serve(stall)).adobe().orders.wait("1", "2", { deadlineMs: 5 })).rejects.toThrow(/put deadlineMs/);
});

test("a long Retry-After is kept, and named at the deadline", async () => {
  const server = await serve([status("1002"), fail(429, { "retry-after": "120" })]);
  expect((await errorOf(wait(server, { deadlineMs: 2500 }))).message).toContain("failed with 429");
  expect(server.requests).toHaveLength(2);
});
