import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createRazorpayEmulator, EmulatorError } from "../../../src/emulator/index.js";
import { createRazorpay } from "../../../src/providers/razorpay/index.js";
import { errorOf } from "../../support/server.js";
import { MODES, NOW } from "../support/harness.js";
import { refusal, startRazorpay } from "../support/razorpay.js";

const ORDER = { amount: 100, currency: "INR" };

async function paidIn(emulator) {
  const order = await createRazorpay(emulator.clientOptions).orders.create(ORDER);
  return emulator.pay(order.id);
}

test("the same seed, time and calls give the same bodies, with or without webhooks, and after a reset", async () => {
  const emulator = createRazorpayEmulator({ seed: 7, now: NOW });
  const first = await paidIn(emulator);
  const webhook = { handler: () => new Response(), disorder: true };
  expect(await paidIn(createRazorpayEmulator({ seed: 7, now: new Date(NOW), webhook }))).toEqual(first);
  expect((await paidIn(createRazorpayEmulator({ seed: 8, now: NOW }))).payment.id).not.toBe(first.payment.id);

  await emulator.clock.advance({ days: 9 });
  emulator.faults.add({ operationId: "orders.create", kind: "refuse" });
  emulator.reset();
  expect(await paidIn(emulator)).toEqual(first);
});

test("instances share nothing, and a result is a copy", async () => {
  const [one, other] = [createRazorpayEmulator({ seed: 1 }), createRazorpayEmulator({ seed: 1 })];
  const { payment } = await paidIn(one);
  payment.amount = 1;
  expect((await createRazorpay(one.clientOptions).payments.get(payment.id)).amount).toBe(100);
  expect(await refusal(createRazorpay(other.clientOptions).payments.get(payment.id))).toBe(
    "400 The id provided does not exist",
  );
});

test("it serves as the global fetch, under the real host and the user's own test key", async () => {
  const emulator = createRazorpayEmulator();
  vi.stubGlobal("fetch", emulator.fetch);
  onTestFinished(() => vi.unstubAllGlobals());
  const order = await createRazorpay({ keyId: "rzp_test_mine", keySecret: "my-secret" }).orders.create(ORDER);
  expect((await emulator.pay(order.id)).payment.status).toBe("captured");
});

test.each([
  [{ sed: 1 }, 'no option "sed"'],
  [{ seed: 1.5 }, "seed must be a whole number"],
  [{ now: "15/01/2026" }, "now must be"],
  [{ now: "2026-02-30" }, "now must be"],
  [{ now: new Date(Number.NaN) }, "now must be"],
  [{ webhook: {} }, "a handler function or a url"],
  [{ webhook: { url: "localhost:3000" } }, "http or https"],
  [{ webhook: { url: "http://localhost", secret: "" } }, "webhook.secret"],
])("the options %o are refused", (options, words) => {
  expect(() => createRazorpayEmulator(options)).toThrow(words);
});

test("a time with no zone is in UTC", () => {
  expect(createRazorpayEmulator({ now: "2026-01-15T10:00" }).clock.now()).toEqual(new Date(NOW));
});

test("a listener hears of each call, and cannot break it", async () => {
  const onCall = vi.fn(() => Promise.reject(new Error("broken")));
  await paidIn(createRazorpayEmulator({ now: NOW, onCall }));
  const at = new Date(NOW).toISOString();
  expect(onCall.mock.calls).toEqual([
    [{ at, method: "POST", path: "/v1/orders", operationId: "orders.create", status: 200 }],
  ]);
});

test("a control that cannot apply rejects with an EmulatorError", async () => {
  await expect(createRazorpayEmulator().pay("order_00000000000000")).rejects.toThrow(EmulatorError);
});

describe.each(MODES)("%s", (mode) => {
  test.each([
    [{ method: "cheque" }, "must be card or upi or netbanking or wallet"],
    [{ fail: "bad_luck" }, "insufficient_fund"],
    [{ fail: true, late: true }, "not both"],
    [{ amount: 0.5 }, "amount: expected integer"],
    [{ methd: "upi" }, "methd"],
  ])("paying with %j is refused, and counts as no attempt", async (how, words) => {
    const { razorpay, emulator } = await startRazorpay(mode);
    const order = await razorpay.orders.create(ORDER);
    await expect(emulator.pay(order.id, how)).rejects.toThrow(words);
    expect(await razorpay.orders.get(order.id)).toEqual(order);
  });

  test("what is no bill cannot be paid", async () => {
    const { emulator, paidOrder } = await startRazorpay(mode);
    await expect(emulator.pay((await paidOrder()).payment.id)).rejects.toThrow("cannot be paid");
    await expect(emulator.pay("order_00000000000000")).rejects.toThrow("has nothing with the id");
  });

  test("a fault meets its own operation, as often as it was told to", async () => {
    const { razorpay, emulator } = await startRazorpay(mode);
    await emulator.faults.add({ operationId: "orders.list", kind: "refuse", status: 429, times: 2 });
    await emulator.faults.add({ operationId: "orders.list", kind: "fail-after" });
    await razorpay.orders.create(ORDER);
    const statuses = [];
    for (let call = 0; call < 3; call++)
      statuses.push((await errorOf(razorpay.orders.list({}, { maxRetries: 0 }))).status);
    expect(statuses).toEqual([429, 429, 500]);

    await emulator.faults.add({ operationId: "orders.list", kind: "hang" });
    await emulator.faults.clear();
    expect((await razorpay.orders.list()).count).toBe(1);
  });

  test.each([
    [{ operationId: "order.create", kind: "hang" }, "is not an operationId of razorpay"],
    [{ operationId: "constructor", kind: "hang" }, "is not an operationId of razorpay"],
    [{ operationId: "bills.create", kind: "hang" }, "is not emulated"],
    [{ operationId: "orders.create", kind: "explode" }, "use refuse, lose-request, hang, lose-reply, fail-after"],
    [{ operationId: "orders.create", kind: "refuse", times: 0 }, "times"],
    [{ operationId: "orders.create", kind: "refuse", status: 200 }, "status"],
    [{ operationId: "orders.create", kind: "fail-after", status: 400 }, "from 500"],
    [{ operationId: "orders.create", kind: "hang", status: 500 }, "takes no status"],
  ])("the fault %j is refused", async (fault, words) => {
    const { emulator } = await startRazorpay(mode);
    await expect(async () => emulator.faults.add(fault)).rejects.toThrow(words);
  });
});
