import { describe, expect, test, vi } from "vitest";
import { mayCall } from "../../../src/emulator/core/post.js";
import { createRazorpayEmulator } from "../../../src/emulator/index.js";
import { createRazorpay } from "../../../src/providers/razorpay/index.js";
import { MODES, NOW, serveHandler } from "../support/harness.js";
import { startRazorpay } from "../support/razorpay.js";

const answer = (status, headers) => new Response(null, { status, headers });
const secondsOf = (deliveries) => deliveries.map(({ at }) => (Date.parse(at) - Date.parse(NOW)) / 1000);
const LADDER = [6, 19, 40, 82, 164, 326, 650, 1293, 2577, 5140, 10267, 20508, 40989, 81953];

async function payWith(webhook, how) {
  const emulator = createRazorpayEmulator({ seed: 1, now: NOW, webhook });
  const order = await createRazorpay(emulator.clientOptions).orders.create({ amount: 100, currency: "INR" });
  await emulator.pay(order.id, how);
  return emulator;
}

describe.each(MODES)("%s", (mode) => {
  test.each([
    [400, [0, ...LADDER]],
    [500, [0, 0.2, ...LADDER]],
  ])("an event that gets %i is retried for a day, with the same bytes", async (status, times) => {
    const onEvent = ({ event }) => answer(event === "order.paid" ? status : 200);
    const { emulator, paidOrder } = await startRazorpay(mode, { onEvent });
    await paidOrder();
    await emulator.clock.advance({ days: 2 });
    const tries = emulator.webhooks.deliveries.filter(({ event }) => event === "order.paid");
    expect(secondsOf(tries)).toEqual(times);
    expect(tries.at(-1)).toMatchObject({ ok: false, status, attempt: times.length });
    expect(new Set(tries.map(({ id, body, headers }) => id + body + headers["x-razorpay-signature"])).size).toBe(1);
  });

  test("retries end at the first success, and a resend is one more attempt", async () => {
    let calls = 0;
    const { emulator, paidOrder } = await startRazorpay(mode, { onEvent: () => answer(++calls < 3 ? 503 : 200) });
    await paidOrder(100, { fail: true });
    await emulator.clock.advance({ days: 1 });
    expect(secondsOf(emulator.webhooks.deliveries)).toEqual([0, 6, 19]);
    await emulator.webhooks.resend(emulator.webhooks.deliveries[0].id);
    expect(emulator.webhooks.deliveries.at(-1)).toMatchObject({ event: "payment.failed", attempt: 4, ok: true });
    await expect(emulator.webhooks.resend("nothing")).rejects.toThrow("No delivery");
  });

  test("a handler may call the API, and a control waits for the events of that too", async () => {
    const onEvent = async ({ event, payload }) => {
      if (event === "payment.authorized")
        await flow.razorpay.payments.capture(payload.payment.entity.id, { amount: 100 });
    };
    const flow = await startRazorpay(mode, { onEvent });
    const order = await flow.razorpay.orders.create({ amount: 100, currency: "INR", payment_capture: false });
    await flow.emulator.pay(order.id);
    expect(flow.events.map(({ event }) => event)).toEqual(["payment.authorized", "payment.captured", "order.paid"]);
  });

  test("a handler sees the clock at its event's own time", async () => {
    const lags = [];
    const flow = await startRazorpay(mode, { onEvent: ({ created_at }) => void lags.push(flow.now() - created_at) });
    await flow.paidOrder(100, { late: true });
    await flow.emulator.clock.advance({ days: 30 });
    expect(lags).toEqual([0, 0, 0, 0, 0]);
  });
});

test("a call is answered before its webhooks go out", async () => {
  const { razorpay, paidOrder, events, newEvents } = await startRazorpay("in process");
  const { payment } = await paidOrder();
  await newEvents();
  await razorpay.payments.refund(payment.id);
  expect(events).toHaveLength(3);
  expect(await newEvents()).toEqual(["refund.created", "refund.processed"]);
});

test("disorder repeats and reorders by the seed, and loses nothing", async () => {
  const orderFor = async (seed) => {
    const { paidOrder, newEvents } = await startRazorpay("in process", { seed, webhook: { disorder: true } });
    await paidOrder();
    return newEvents();
  };
  const orders = await Promise.all([1, 2, 3, 4, 5, 6].map(orderFor));
  for (const order of orders) expect(new Set(order).size).toBe(3);
  expect(orders.some((order) => order.length > 3)).toBe(true);
  expect(orders.some(([first]) => first !== "payment.authorized")).toBe(true);
  expect(await orderFor(1)).toEqual(orders[0]);
});

test.each([
  [() => Promise.reject(new Error("no database")), "the handler threw Error: no database"],
  [() => undefined, "the handler gave no Response"],
])("a broken handler is a failed attempt (%#)", async (handler, error) => {
  const { webhooks } = await payWith({ handler }, { fail: true });
  expect(webhooks.deliveries).toMatchObject([{ ok: false, error }]);
});

test("a URL that hangs costs five seconds once, and ever less after that", async () => {
  const emulator = await payWith({ url: await serveHandler(() => new Promise(() => {})) });
  const waits = emulator.webhooks.deliveries.map(({ error }) => error);
  expect(waits).toEqual([5000, 500, 50].map((ms) => `no reply within ${ms} ms`));
  expect((await createRazorpay(emulator.clientOptions).orders.list()).items).toMatchObject([{ status: "paid" }]);
});

test("a redirect is not followed, and the log holds no secret of the URL", async () => {
  let followed = false;
  const location = await serveHandler(() => {
    followed = true;
    return answer(200);
  });
  const url = await serveHandler(() => answer(307, { location }));
  const { webhooks } = await payWith({ url: `${url.replace("//", "//user:hush@")}?token=hush` }, { fail: true });
  expect(webhooks.deliveries).toMatchObject([{ url, status: 307, ok: false }]);
  expect(JSON.stringify(webhooks.deliveries)).not.toContain("hush");
  expect(followed).toBe(false);
});

test.each([
  ["http://127.0.0.1:3000/hook", true],
  ["https://localhost/hook", true],
  ["http://[::1]:3000/", true],
  ["https://shop.invalid/hook", false],
  ["http://127.0.0.1.shop.invalid/", false],
  ["http://localhost@shop.invalid/", false],
  ["file://localhost/hook", false],
  ["no URL", false],
])("a request's URL %s may be called: %s", (url, allowed) => {
  expect(mayCall({ url })).toBe(allowed);
});

test("a reset drops what was still to be delivered", async () => {
  const handler = vi.fn(() => answer(500));
  const emulator = await payWith({ handler }, { fail: true });
  emulator.reset();
  await emulator.clock.advance({ days: 1 });
  expect([handler.mock.calls.length, emulator.webhooks.deliveries]).toEqual([1, []]);
});
