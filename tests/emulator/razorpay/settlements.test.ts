import { describe, expect, test } from "vitest";
import { RAZORPAY_MODES, refusal, startRazorpay } from "../support/razorpay.js";

// The clock starts on a Thursday afternoon in India, so the second working day after it is Monday the 19th.
const MONDAY_MORNING = Date.parse("2026-01-19T09:00:00+05:30") / 1000;

describe.each(RAZORPAY_MODES)("%s", (mode) => {
  test("captures settle on the second working day, less fees and refunds", async () => {
    const { razorpay, emulator, paidOrder, newEvents } = await startRazorpay(mode);
    const { payment, order } = await paidOrder(50000);
    await emulator.clock.advance({ days: 1 });
    await paidOrder(20000, { method: "card" });
    const refund = await razorpay.payments.refund(payment.id, { amount: 10000 });
    await newEvents();
    await emulator.clock.advance({ days: 2 });
    expect((await razorpay.settlements.list()).count).toBe(0);

    await emulator.clock.advance({ days: 5 });
    expect(await newEvents()).toEqual(["settlement.processed", "settlement.processed"]);
    const [second, first] = (await razorpay.settlements.list()).items;
    expect(await razorpay.settlements.get(first.id)).toMatchObject({
      amount: 50000 - 1180 - 10000,
      created_at: MONDAY_MORNING,
    });
    expect(second.amount).toBe(20000 - 400);

    const report = (query) => razorpay.settlements.listTransactions({ year: 2026, month: 1, ...query });
    expect((await report({ day: 19 })).items).toMatchObject([
      { entity_id: payment.id, type: "payment", credit: 48820, fee: 1180, tax: 180, settlement_id: first.id },
      { entity_id: refund.id, type: "refund", debit: 10000, fee: 0, payment_id: payment.id, order_id: order.id },
    ]);
    expect((await report({ skip: 2 })).items).toMatchObject([{ card_network: "Visa", settlement_id: second.id }]);
    expect((await report({ month: 2 })).count).toBe(0);
  });

  test("the fee of a payment that was refunded in full comes out of the next settlement", async () => {
    const { razorpay, emulator, paidOrder } = await startRazorpay(mode);
    await razorpay.payments.refund((await paidOrder(50000)).payment.id);
    await emulator.clock.advance({ days: 7 });
    await paidOrder(50000);
    await emulator.clock.advance({ days: 7 });
    expect((await razorpay.settlements.list()).items).toMatchObject([{ amount: 50000 - 2 * 1180 }]);
  });

  test("an instant settlement takes its amount out of what would settle later", async () => {
    const { razorpay, emulator, paidOrder } = await startRazorpay(mode);
    await paidOrder(500000);
    expect(await refusal(razorpay.settlements.createOnDemand({ amount: 500000 }))).toMatch(
      /exceeds the settlement balance/,
    );
    const { id, ...started } = await razorpay.settlements.createOnDemand({ amount: 200000 });
    expect(started).toMatchObject({ status: "initiated", fees: 590, tax: 90, amount_pending: 199410 });

    await emulator.clock.advance({ days: 7 });
    expect(await razorpay.settlements.getOnDemand(id, { "expand[]": ["ondemand_payouts"] })).toMatchObject({
      status: "processed",
      amount_settled: 199410,
      ondemand_payouts: { items: [{ status: "processed" }] },
    });
    expect((await razorpay.settlements.list()).items).toMatchObject([{ amount: 500000 - 11800 - 200000 }]);

    await paidOrder(50000);
    await razorpay.settlements.createOnDemand({ amount: 100, settle_full_balance: true });
    expect((await razorpay.settlements.listOnDemand()).items).toMatchObject([{ amount_requested: 48820 }, { id }]);
  });
});
