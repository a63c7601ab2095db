import { signWebhook } from "commerce-contracts/razorpay";
import { expect, onTestFinished, test } from "vitest";
import { startEmulatedShop } from "./emulated.js";

async function openShop(seed = 1) {
  const shipped = [];
  const { url, emulator, close } = await startEmulatedShop(({ id }) => shipped.push(id), seed);
  onTestFinished(close);
  const post = (path, body) => fetch(url + path, { method: "POST", body: body && JSON.stringify(body) });
  return {
    url,
    emulator,
    shipped,
    post,
    order: async () => (await (await post("/checkout")).json()).order_id,
    purchases: async () => (await fetch(`${url}/purchases`)).json(),
  };
}

test.each([1, 2, 3, 4, 5])(
  "a purchase ships once, however its webhooks repeat and change places (seed %i)",
  async (seed) => {
    const { emulator, shipped, post, order, purchases } = await openShop(seed);
    const id = await order();
    await emulator.pay(id, { fail: "insufficient_fund" });
    expect(shipped).toEqual([]);

    // The webhooks alone are enough, as when the customer closes the tab.
    const { payment, checkout } = await emulator.pay(id);
    expect(shipped).toEqual([id]);
    expect((await post("/checkout-paid", checkout)).status).toBe(204);
    await post(`/refund?id=${id}`);
    for (const delivery of emulator.webhooks.deliveries) await emulator.webhooks.resend(delivery.id);

    expect(shipped).toEqual([id]);
    expect(await purchases()).toEqual([{ id, paymentId: payment.id, refunded: 84900 }]);
  },
);

test("a payment that the bank authorizes late still ships", async () => {
  const { emulator, shipped, order } = await openShop();
  const id = await order();
  await emulator.pay(id, { late: true });
  await emulator.clock.advance({ minutes: 15 });
  expect(shipped).toEqual([]);
  await emulator.clock.advance({ minutes: 15 });
  expect(shipped).toEqual([id]);
});

test("a refund whose reply is lost is made once", async () => {
  const { emulator, post, order, purchases } = await openShop();
  const id = await order();
  await emulator.pay(id);
  emulator.faults.add({ operationId: "payments.refund", kind: "lose-reply" });
  const statuses = [(await post(`/refund?id=${id}`)).status, (await post(`/refund?id=${id}`)).status];
  expect(statuses).toEqual([204, 204]);
  expect(await purchases()).toMatchObject([{ refunded: 84900 }]);
});

test("a payment link ships when it is paid", async () => {
  const { emulator, shipped, post, purchases } = await openShop();
  await post("/link");
  const [{ id }] = await purchases();
  await emulator.pay(id, { method: "upi" });
  expect(shipped).toEqual([id]);
});

test("a forged signature ships nothing", async () => {
  const { url, emulator, shipped, post, order } = await openShop();
  const [paid, unpaid] = [await order(), await order()];
  const { checkout } = await emulator.pay(paid);
  expect((await post("/checkout-paid", { ...checkout, razorpay_order_id: unpaid })).status).toBe(400);
  const forged = await signWebhook({ event: "order.paid" }, { secret: "a guess" });
  expect((await fetch(`${url}/webhook`, forged)).status).toBe(400);
  expect(shipped).toEqual([paid]);
});
