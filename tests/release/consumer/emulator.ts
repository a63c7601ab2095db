import { deepEqual, equal, match, rejects } from "node:assert/strict";
import { createAdobeVipm } from "commerce-contracts/adobe-vipm";
import {
  createAdobeVipmEmulator,
  createRazorpayEmulator,
  createRevenueMonsterEmulator,
} from "commerce-contracts/emulator";
import { ApiError, createRazorpay, verifyWebhook } from "commerce-contracts/razorpay";
import { createRevenueMonster } from "commerce-contracts/revenue-monster";

const events: string[] = [];

async function handler(request: Request) {
  events.push((await verifyWebhook(request, { secret: "hook" })).event.event);
  return new Response();
}

export const emulator = createRazorpayEmulator({ now: new Date("2026-01-15"), webhook: { secret: "hook", handler } });

export async function use() {
  await useRazorpay();
  await useAdobe();
  await useRevenueMonster();
}

async function useRazorpay() {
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
    match(await (await fetch(`${server.url}/v1/checkout.js`)).text(), /payment\.failed/);
  } finally {
    await server.close();
  }
}

async function useAdobe() {
  const { clientOptions, sample } = createAdobeVipmEmulator();
  const lineItems = [{ extLineItemNumber: 1, offerId: sample.offerId, quantity: 5 }];
  const order = { orderType: "NEW", currencyCode: "USD", lineItems } as const;
  equal((await createAdobeVipm(clientOptions).orders.create(sample.customerId, order)).status, "1002");
}

async function useRevenueMonster() {
  const { clientOptions, sample } = createRevenueMonsterEmulator();
  const order = { id: "order-1", title: "Teh", currencyType: "MYR", amount: 4900 } as const;
  const payment = { storeId: sample.storeId, order, authCode: "130000", ipAddress: "192.0.2.1" };
  equal((await createRevenueMonster(clientOptions).payments.quickPay(payment)).item.status, "SUCCESS");
}
