import { deepEqual, equal, match, rejects } from "node:assert/strict";
import { createRazorpayEmulator } from "commerce-contracts/emulator";
import { ApiError, createRazorpay, verifyWebhook } from "commerce-contracts/razorpay";

const events: string[] = [];

async function handler(request: Request) {
  events.push((await verifyWebhook(request, { secret: "hook" })).event.event);
  return new Response();
}

export const emulator = createRazorpayEmulator({ now: new Date("2026-01-15"), webhook: { secret: "hook", handler } });

export async function use() {
  const razorpay = createRazorpay(emulator.clientOptions);
  const order = await razorpay.orders.create({ amount: 50000, currency: "INR", notes: { seat: "4" } });
  const { payment } = await emulator.pay(order.id, { method: "upi" });
  deepEqual(events, ["payment.authorized", "payment.captured", "order.paid"]);

  emulator.faults.add({ operationId: "payments.refund", kind: "lose-reply" });
  await razorpay.payments.refund(payment.id, { amount: 10000 });
  await emulator.clock.advance({ days: 1 });
  equal((await razorpay.payments.get(payment.id)).amount_refunded, 10000);
  await rejects(razorpay.orders.create({ amount: 1, currency: "INR" }), ApiError);

  const server = await emulator.listen({ port: 0 });
  try {
    const reset = await fetch(`${server.url}/_emulator/reset`, { method: "POST" });
    match(String(reset.status), /^2/);
  } finally {
    await server.close();
  }
}
