import { describe, expect, test } from "vitest";
import { errorOf } from "../../support/server.js";
import { RAZORPAY_MODES, refusal, startRazorpay } from "../support/razorpay.js";

describe.each(RAZORPAY_MODES)("%s", (mode) => {
  test("partial refunds add up to the payment, and no further", async () => {
    const { razorpay, paidOrder, events, newEvents } = await startRazorpay(mode);
    const { order, payment } = await paidOrder(50000);
    await newEvents();
    const refund = await razorpay.payments.refund(payment.id, { amount: 10000, receipt: "CN-1" });
    expect(refund).toMatchObject({ amount: 10000, status: "pending", acquirer_data: { arn: null } });
    expect(await newEvents()).toEqual(["refund.created", "refund.processed"]);
    expect(events.at(-1).payload).toMatchObject({
      refund: { entity: { id: refund.id, status: "processed" } },
      payment: { entity: { status: "captured", amount_refunded: 10000, refund_status: "partial" } },
    });

    const refused = (params) => refusal(razorpay.payments.refund(payment.id, params));
    expect(await refused({ amount: 40001 })).toBe("400 The refund amount provided is greater than amount captured.");
    expect(await refused({ amount: 99 })).toBe("400 The amount must be at least INR 1.00.");
    expect(await refused({ amount: 100, receipt: "CN-1" })).toBe(
      "400 Duplicate receipt found for this refund request.",
    );

    expect((await razorpay.refunds.create({ payment_id: payment.id })).amount).toBe(40000);
    expect(await razorpay.payments.get(payment.id, { "expand[]": ["refunds"] })).toMatchObject({
      status: "refunded",
      captured: true,
      refund_status: "full",
      refunds: { count: 2 },
    });
    expect(await refused()).toBe("400 The payment has been fully refunded already.");
    expect((await razorpay.orders.get(order.id)).status).toBe("paid");
  });

  test("a refund is read under its own payment only", async () => {
    const { razorpay, paidOrder } = await startRazorpay(mode);
    const [{ payment }, { payment: other }] = [await paidOrder(), await paidOrder()];
    const { id } = await razorpay.payments.refund(payment.id, { amount: 500, speed: "optimum" });
    await razorpay.refunds.update(id, { notes: { why: "broken" } });
    const refund = await razorpay.refunds.get(id);
    expect(refund).toMatchObject({ status: "processed", speed_processed: "instant", notes: { why: "broken" } });
    expect(await razorpay.payments.getRefund(payment.id, id)).toEqual(refund);
    expect((await razorpay.payments.listRefunds(payment.id)).items).toEqual([refund]);
    expect((await razorpay.payments.listRefunds(other.id)).items).toEqual([]);
    expect(await refusal(razorpay.payments.getRefund(other.id, id))).toBe("400 The id provided does not exist");
  });

  test("a key refunds once, and refuses another request", async () => {
    const { razorpay, paidOrder } = await startRazorpay(mode);
    const [{ payment }, { payment: other }] = [await paidOrder(), await paidOrder()];
    const refund = (id, params, idempotencyKey = "credit-note-57") =>
      razorpay.payments.refund(id, params, { idempotencyKey });
    const first = await refund(payment.id, { amount: 500, receipt: "a" });
    expect(await refund(payment.id, { receipt: "a", amount: 500 })).toEqual(first);
    expect(await refusal(refund(payment.id, { amount: 600 }))).toMatch(/^409 Different request/);
    expect(await refusal(refund(other.id, { amount: 500, receipt: "a" }))).toMatch(/^409 Different request/);
    expect(await refusal(refund(payment.id, {}, "short"))).toMatch(/at least 10 characters/);
    expect((await razorpay.refunds.list()).count).toBe(1);
  });

  test.each(["refuse", "lose-request", "hang", "lose-reply", "fail-after"])(
    "under %s a refund is made once",
    async (kind) => {
      const { razorpay, emulator, paidOrder } = await startRazorpay(mode);
      const { payment } = await paidOrder();
      await emulator.faults.add({ operationId: "payments.refund", kind });
      const options = { idempotencyKey: "credit-note-57", maxRetries: 0 };
      const error = await errorOf(
        razorpay.payments.refund(payment.id, { amount: 500 }, { ...options, timeoutMs: kind === "hang" ? 300 : 30000 }),
      );
      expect(error.name).toBe(
        { hang: "TimeoutError", refuse: "ApiError", "fail-after": "ApiError" }[kind] ?? "ConnectionError",
      );
      expect((await razorpay.refunds.list()).count).toBe(kind === "lose-reply" || kind === "fail-after" ? 1 : 0);
      await razorpay.payments.refund(payment.id, { amount: 500 }, options);
      expect((await razorpay.payments.get(payment.id)).amount_refunded).toBe(500);
    },
  );

  test("a normal refund fails after six months, and moves no money", async () => {
    const { razorpay, emulator, paidOrder, newEvents } = await startRazorpay(mode);
    const { payment } = await paidOrder();
    await emulator.clock.advance({ days: 200 });
    await newEvents();
    const { id } = await razorpay.payments.refund(payment.id);
    expect(await newEvents()).toEqual(["refund.created", "refund.failed"]);
    expect((await razorpay.refunds.get(id)).status).toBe("failed");
    expect(await razorpay.payments.get(payment.id)).toMatchObject({ status: "captured", amount_refunded: 0 });
  });
});
