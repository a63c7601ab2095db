import { describe, expect, test } from "vitest";
import { RAZORPAY_MODES, refusal, startRazorpay } from "../support/razorpay.js";

const share = (amount, more) => ({ account: "acc_Pw3LdK8rZx5TgN", amount, currency: "INR", ...more });

describe.each(RAZORPAY_MODES)("%s", (mode) => {
  test("a payment is shared up to its amount, and settles less its shares", async () => {
    const { razorpay, emulator, paidOrder, newEvents } = await startRazorpay(mode);
    const { payment } = await paidOrder(50000);
    await newEvents();
    const split = (...transfers) => razorpay.payments.createTransfers(payment.id, { transfers });
    expect(await refusal(split(share(30000), share(20001)))).toMatch(/greater than the captured amount/);
    expect(await refusal(split(share(100, { linked_account_notes: ["branch"] })))).toMatch(/must exist in notes/);
    const [{ id, status }] = (await split(share(30000))).items;
    expect([status, await newEvents()]).toEqual(["pending", ["transfer.processed"]]);
    expect(await refusal(split(share(20001)))).toMatch(/greater than the captured amount/);

    const reversal = await razorpay.transfers.reverse(id, { amount: 10000 });
    expect(await refusal(razorpay.transfers.reverse(id, { amount: 20001 }))).toMatch(/what is left/);
    expect((await razorpay.transfers.listReversals(id)).items).toEqual([reversal]);
    expect((await razorpay.payments.listTransfers(payment.id)).items).toMatchObject([
      { status: "partially_reversed", fees: 89 },
    ]);

    await emulator.clock.advance({ days: 7 });
    const { recipient_settlement } = await razorpay.transfers.get(id, { "expand[]": ["recipient_settlement"] });
    expect(recipient_settlement.amount).toBe(20000);
    expect((await razorpay.transfers.list({ recipient_settlement_id: recipient_settlement.id })).count).toBe(1);
    expect((await razorpay.settlements.list()).items).toMatchObject([{ amount: 48820 - 20000 - 89 }]);
  });

  test("an order's transfers wait for its payment, and a refund can take them back", async () => {
    const { razorpay, emulator, newEvents } = await startRazorpay(mode);
    const order = (terms) =>
      razorpay.orders.create({ amount: 50000, currency: "INR", transfers: [share(20000), share(10000)], ...terms });
    expect(await refusal(order({ amount: 25000 }))).toMatch(/greater than/);
    expect(await refusal(order({ partial_payment: true }))).toMatch(/partial/);
    const { id, transfers } = await order();
    expect(await refusal(razorpay.transfers.reverse(transfers[0].id))).toMatch(/waits for its order/);

    const { payment } = await emulator.pay(id);
    expect((await newEvents()).slice(-3)).toEqual(["order.paid", "transfer.processed", "transfer.processed"]);
    expect(await refusal(razorpay.payments.refund(payment.id, { amount: 100, reverse_all: true }))).toMatch(
      /several transfers/,
    );
    await razorpay.payments.refund(payment.id, { reverse_all: true });
    expect((await razorpay.orders.get(id, { "expand[]": ["transfers"] })).transfers.items).toMatchObject([
      { status: "reversed" },
      { status: "reversed" },
    ]);
    expect((await razorpay.reversals.list()).items).toMatchObject([{ amount: 10000 }, { amount: 20000 }]);
    expect(await refusal(razorpay.transfers.reverse(transfers[0].id))).toMatch(/fully reversed/);
  });

  test("a direct transfer is made once for its key, and settles when its hold ends", async () => {
    const { razorpay, emulator, now } = await startRazorpay(mode);
    await emulator.faults.add({ operationId: "transfers.create", kind: "fail-after" });
    const { id } = await razorpay.transfers.create(share(5000, { on_hold: true }), { idempotencyKey: "week-3" });
    expect(await refusal(razorpay.transfers.create(share(6000), { idempotencyKey: "week-3" }))).toMatch(/^409/);
    const statusAfter = async (days) => {
      await emulator.clock.advance({ days });
      return (await razorpay.transfers.list()).items.map(({ settlement_status }) => settlement_status);
    };
    expect(await statusAfter(30)).toEqual(["on_hold"]);
    await razorpay.transfers.update(id, { on_hold: true, on_hold_until: now() + 86400 });
    await razorpay.transfers.update(id, { on_hold: true, on_hold_until: now() + 3 * 86400 });
    expect([await statusAfter(2), await statusAfter(1)]).toEqual([["on_hold"], ["settled"]]);
    expect(await refusal(razorpay.transfers.update(id, { on_hold: true }))).toMatch(/already settled/);
  });
});
