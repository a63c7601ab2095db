import Razorpay from "razorpay";
import { validatePaymentVerification } from "razorpay/dist/utils/razorpay-utils.js";
import { expect, onTestFinished, test } from "vitest";
import { createRazorpayEmulator } from "../../../src/emulator/index.js";
import { NOW } from "../support/harness.js";

const [KEY_SECRET, HOOK_SECRET] = ["my-key-secret", "my-hook-secret"];

/** The official SDK against a served emulator. `events` holds those that the SDK's own check has passed. */
async function start() {
  const events = [];
  const handler = async (request) => {
    const body = await request.text();
    if (Razorpay.validateWebhookSignature(body, request.headers.get("x-razorpay-signature"), HOOK_SECRET)) {
      events.push(JSON.parse(body).event);
    }
    return new Response();
  };
  const emulator = createRazorpayEmulator({ now: NOW, webhook: { secret: HOOK_SECRET, handler } });
  const server = await emulator.listen();
  onTestFinished(server.close);
  const sdk = new Razorpay({ key_id: "rzp_test_mine", key_secret: KEY_SECRET });
  // The SDK has no option for its host.
  Object.assign(sdk.api.rq.defaults, { baseURL: server.url, proxy: false });
  return { emulator, sdk, events };
}

test("an order is paid, captured and refunded", async () => {
  const { emulator, sdk, events } = await start();
  const order = await sdk.orders.create({
    amount: 50000,
    currency: "INR",
    payment_capture: 0,
    notes: { for: "चाय <b>" },
  });
  const { checkout } = await emulator.pay(order.id);
  const ids = { order_id: order.id, payment_id: checkout.razorpay_payment_id };
  expect(validatePaymentVerification(ids, checkout.razorpay_signature, KEY_SECRET)).toBe(true);

  expect(await sdk.payments.capture(ids.payment_id, 50000, "INR")).toMatchObject({ status: "captured" });
  await sdk.payments.refund(ids.payment_id, { amount: 10000 });
  await expect(sdk.payments.refund(ids.payment_id, { amount: 50000 })).rejects.toMatchObject({
    statusCode: 400,
    error: { code: "BAD_REQUEST_ERROR", field: "amount" },
  });
  const { items } = await sdk.orders.all({ "expand[]": "payments", count: 5 });
  expect(items).toMatchObject([{ status: "paid", payments: { items: [{ amount_refunded: 10000 }] } }]);
  expect((await sdk.refunds.all({ payment_id: ids.payment_id })).count).toBe(1);
  await emulator.webhooks.flush();
  expect(events).toEqual([
    "payment.authorized",
    "payment.captured",
    "order.paid",
    "refund.created",
    "refund.processed",
  ]);
});

test("a payment link is paid", async () => {
  const { emulator, sdk, events } = await start();
  const link = await sdk.paymentLink.create({ amount: 9900, currency: "INR", reference_id: "LT-9" });
  const { checkout } = await emulator.pay(link.id);
  const fields = {
    payment_link_id: link.id,
    payment_link_reference_id: "LT-9",
    payment_link_status: "paid",
    payment_id: checkout.razorpay_payment_id,
  };
  expect(validatePaymentVerification(fields, checkout.razorpay_signature, KEY_SECRET)).toBe(true);
  expect((await sdk.paymentLink.fetch(link.id)).status).toBe("paid");
  expect(events.at(-1)).toBe("payment_link.paid");
});

test("a subscription is charged, and cancelled at the end of its cycle", async () => {
  const { emulator, sdk, events } = await start();
  const plan = await sdk.plans.create({
    period: "monthly",
    interval: 1,
    item: { name: "Tea", amount: 29900, currency: "INR" },
  });
  const { id } = await sdk.subscriptions.create({ plan_id: plan.id, total_count: 12, customer_notify: 1 });
  const { checkout } = await emulator.pay(id);
  const ids = { subscription_id: id, payment_id: checkout.razorpay_payment_id };
  expect(validatePaymentVerification(ids, checkout.razorpay_signature, KEY_SECRET)).toBe(true);

  await emulator.clock.advance({ days: 31 });
  expect(await sdk.subscriptions.cancel(id, true)).toMatchObject({ status: "active", paid_count: 2 });
  await emulator.clock.advance({ days: 31 });
  expect(await sdk.subscriptions.fetch(id)).toMatchObject({ status: "cancelled", paid_count: 2 });
  expect(events.at(-1)).toBe("subscription.cancelled");
});
