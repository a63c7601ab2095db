import { describe, expect, test } from "vitest";
import { verifyOrderSignature } from "../../../src/providers/razorpay/index.js";
import { collect } from "../../support/server.js";
import { RAZORPAY_MODES, refusal, startRazorpay } from "../support/razorpay.js";

const INR = { currency: "INR" };
const PAID = ["payment.authorized", "payment.captured", "order.paid"];
const REFUNDED = ["refund.created", "refund.processed"];

describe.each(RAZORPAY_MODES)("%s", (mode) => {
  test("an order is paid, captured and signed for", async () => {
    const { razorpay, emulator, events, clientOptions, now } = await startRazorpay(mode);
    const order = await razorpay.orders.create({ amount: 50000, ...INR, receipt: "LT-1", notes: { basket: "B-7" } });
    expect(order).toMatchObject({
      status: "created",
      amount_paid: 0,
      amount_due: 50000,
      attempts: 0,
      created_at: now(),
    });

    const { payment, checkout } = await emulator.pay(order.id, { method: "upi" });
    expect(events.map(({ event }) => event)).toEqual(PAID);
    expect(events[0].payload.payment.entity).toMatchObject({ status: "authorized", captured: false, fee: null });
    expect(events[2].contains).toEqual(["payment", "order"]);
    await verifyOrderSignature(checkout, clientOptions);
    expect(checkout).toMatchObject({ razorpay_order_id: order.id, razorpay_payment_id: payment.id });

    expect(await razorpay.payments.get(payment.id)).toEqual(payment);
    expect(payment).toMatchObject({ status: "captured", captured: true, method: "upi", notes: { basket: "B-7" } });
    expect(await razorpay.orders.get(order.id)).toMatchObject({
      status: "paid",
      amount_paid: 50000,
      amount_due: 0,
      attempts: 1,
    });
    await expect(emulator.pay(order.id)).rejects.toThrow("already paid");
  });

  test.each([
    ["card", 49900, 998, 0],
    ["card", 500000, 11800, 1800],
    ["wallet", 5500, 130, 20],
    ["netbanking", 29500, 765, 116],
    ["netbanking", 100, 3, 0],
  ])("the fee by %s on %i is %i, of which %i is tax", async (method, amount, fee, tax) => {
    const { paidOrder } = await startRazorpay(mode);
    expect((await paidOrder(amount, { method })).payment).toMatchObject({ fee, tax });
  });

  test("a failed payment leaves the order open for another try", async () => {
    const { razorpay, emulator, paidOrder, newEvents } = await startRazorpay(mode);
    const { order, payment, checkout } = await paidOrder(9900, { fail: "insufficient_fund" });
    expect(payment).toMatchObject({ status: "failed", captured: false, fee: null, error_reason: "insufficient_fund" });
    expect(checkout).toBeUndefined();
    expect(await newEvents()).toEqual(["payment.failed"]);
    expect(await razorpay.orders.get(order.id)).toMatchObject({ status: "attempted", attempts: 1, amount_paid: 0 });
    expect(await refusal(razorpay.payments.capture(payment.id, { amount: 9900, ...INR }))).toMatch(
      /^400 Only payments which/,
    );

    await emulator.pay(order.id);
    const { items } = await razorpay.orders.listPayments(order.id);
    expect(items.map(({ status }) => status)).toEqual(["captured", "failed"]);
    expect((await razorpay.orders.get(order.id, { "expand[]": ["payments"] })).payments.items).toEqual(items);
    expect(await razorpay.payments.getCard(items[0].id)).toMatchObject({ id: items[0].card_id, last4: "1007" });
  });

  test.each([{ payment_capture: false }, { payment: { capture: "manual" } }])(
    "with %j a payment waits for capture",
    async (terms) => {
      const { razorpay, emulator, newEvents } = await startRazorpay(mode);
      const order = await razorpay.orders.create({ amount: 9900, ...INR, ...terms });
      const { payment } = await emulator.pay(order.id);
      expect(await newEvents()).toEqual(["payment.authorized"]);
      expect((await razorpay.orders.list({ authorized: 1 })).items).toMatchObject([
        { status: "attempted", amount_paid: 0 },
      ]);
      await expect(emulator.pay(order.id)).rejects.toThrow("waits to be captured");
      expect(await refusal(razorpay.payments.refund(payment.id))).toMatch(/status should be captured/);

      const capture = (params) => razorpay.payments.capture(payment.id, { amount: 9900, ...INR, ...params });
      expect(await refusal(capture({ amount: 5000 }))).toBe(
        "400 Capture amount must be equal to the amount authorized.",
      );
      expect(await refusal(capture({ currency: "USD" }))).toMatch(/currency must be same/);
      expect(await capture()).toMatchObject({ status: "captured", fee: 198 });
      expect(await newEvents()).toEqual(["payment.captured", "order.paid"]);
      expect(await refusal(capture())).toBe("400 This payment has already been captured");

      await emulator.clock.advance({ days: 10 });
      expect(await razorpay.payments.get(payment.id)).toMatchObject({ status: "captured", amount_refunded: 0 });
    },
  );

  test.each([
    [undefined, 3 * 24 * 60],
    [{ manual_expiry_period: 45, refund_speed: "normal" }, 45],
  ])("with options %j an uncaptured payment is refunded after %i minutes", async (capture_options, minutes) => {
    const { razorpay, emulator, newEvents } = await startRazorpay(mode);
    const order = await razorpay.orders.create({
      amount: 9900,
      ...INR,
      payment: { capture: "manual", ...(capture_options && { capture_options }) },
    });
    const { payment } = await emulator.pay(order.id);
    await emulator.clock.advance({ minutes: minutes - 1 });
    expect(await newEvents()).toEqual(["payment.authorized"]);
    await emulator.clock.advance({ days: 7 });
    expect(await newEvents()).toEqual(REFUNDED);
    expect(await razorpay.payments.get(payment.id)).toMatchObject({
      status: "refunded",
      captured: false,
      amount_refunded: 9900,
    });
    expect((await razorpay.refunds.list()).items).toMatchObject([{ created_at: payment.created_at + minutes * 60 }]);
    expect((await emulator.pay(order.id)).payment.status).toBe("authorized");
  });

  test("a late payment fails, and is then captured under the same id", async () => {
    const { razorpay, emulator, paidOrder, newEvents } = await startRazorpay(mode);
    const { payment } = await paidOrder(9900, { late: true });
    expect(payment.status).toBe("created");
    await emulator.clock.advance({ minutes: 10 });
    expect(await newEvents()).toEqual(["payment.failed"]);
    await emulator.clock.advance({ minutes: 20 });
    expect(await newEvents()).toEqual(PAID);
    expect(await razorpay.payments.get(payment.id)).toMatchObject({ status: "captured", error_code: null });
  });

  test("a late payment is refunded if another has paid the order", async () => {
    const { razorpay, emulator, paidOrder, newEvents } = await startRazorpay(mode);
    const { order, payment } = await paidOrder(9900, { late: true });
    await emulator.pay(order.id);
    await emulator.clock.advance({ hours: 1 });
    expect(await newEvents()).toEqual([...PAID, "payment.failed", "payment.authorized", ...REFUNDED]);
    expect(await razorpay.payments.get(payment.id)).toMatchObject({ status: "refunded", captured: false });
    expect(await razorpay.orders.get(order.id)).toMatchObject({ amount_paid: 9900, attempts: 2 });
  });

  test("a payment that is later than the automatic period waits for capture", async () => {
    const { razorpay, emulator } = await startRazorpay(mode);
    const capture_options = { automatic_expiry_period: 12, manual_expiry_period: 120, refund_speed: "normal" };
    const order = await razorpay.orders.create({
      amount: 9900,
      ...INR,
      payment: { capture: "automatic", capture_options },
    });
    const { payment } = await emulator.pay(order.id, { late: true });
    await emulator.clock.advance({ hours: 1 });
    expect((await razorpay.payments.get(payment.id)).status).toBe("authorized");
  });

  test("an order is paid in parts only if it allows that", async () => {
    const { razorpay, emulator, newEvents } = await startRazorpay(mode);
    const whole = await razorpay.orders.create({ amount: 9000, ...INR });
    await expect(emulator.pay(whole.id, { amount: 4000 })).rejects.toThrow("must be 9000");

    const { id } = await razorpay.orders.create({
      amount: 9000,
      ...INR,
      partial_payment: true,
      first_payment_min_amount: 3000,
    });
    await expect(emulator.pay(id, { amount: 2000 })).rejects.toThrow("at least 3000");
    await emulator.pay(id, { amount: 4000 });
    expect(await newEvents()).toEqual(PAID.slice(0, 2));
    expect(await razorpay.orders.get(id)).toMatchObject({
      status: "attempted",
      amount_paid: 4000,
      amount_due: 5000,
      attempts: 1,
    });
    await expect(emulator.pay(id, { amount: 5001 })).rejects.toThrow("greater than the amount due");
    expect((await emulator.pay(id)).payment.amount).toBe(5000);
    expect(await newEvents()).toEqual(PAID);
  });

  test("lists run newest first, with filters and pages", async () => {
    const { razorpay, emulator, now } = await startRazorpay(mode);
    const start = now();
    for (let index = 0; index < 12; index++) {
      await razorpay.orders.create({ amount: 100 + index, ...INR, receipt: `R-${index % 2}` });
      await emulator.clock.advance({ seconds: 1 });
    }
    const amounts = async (query) => (await razorpay.orders.list(query)).items.map(({ amount }) => amount - 100);
    expect(await amounts()).toEqual([11, 10, 9, 8, 7, 6, 5, 4, 3, 2]);
    expect(await amounts({ receipt: "R-0", skip: 1, count: 2 })).toEqual([8, 6]);
    expect(await amounts({ from: start + 3, to: start + 5 })).toEqual([5, 4, 3]);
    expect(await collect(razorpay.orders.list({ count: 5 }))).toHaveLength(12);
    expect(await refusal(amounts({ count: 101 }))).toBe("400 The count may not be greater than 100.");
    expect(await refusal(amounts({ from: 5 }))).toBe("400 from must be between 946684800 and 4765046400");
  });

  test("notes are replaced, and are [] when there are none", async () => {
    const { razorpay, paidOrder } = await startRazorpay(mode);
    const { order, payment } = await paidOrder();
    expect([order.notes, payment.notes]).toEqual([[], []]);
    await razorpay.orders.update(order.id, { notes: { a: "1" } });
    expect((await razorpay.orders.update(order.id, { notes: { b: "2" } })).notes).toEqual({ b: "2" });
    await razorpay.payments.update(payment.id, { notes: { c: "3" } });
    expect((await razorpay.payments.list()).items).toMatchObject([{ notes: { c: "3" } }]);
  });

  test.each([
    [{ amount: 99, ...INR }, "The amount must be at least INR 1.00."],
    [{ amount: 100.5, ...INR }, "The amount must be an integer."],
    [{ amount: "abc", ...INR }, "The amount must be an integer."],
    [{ amount: 1e15, ...INR }, "Amount exceeds maximum amount allowed."],
    [INR, "The amount field is required."],
    [{ amount: 100, currency: "XYZ" }, "currency: validation_failure: BAD_REQUEST_INVALID_CURRENCY."],
    [{ amount: 100, ...INR, reciept: "a", colour: "b" }, "reciept, colour is/are not required and should not be sent"],
    [{ amount: 100, ...INR, receipt: "r".repeat(41) }, "receipt: the length must be no more than 40."],
    [{ amount: 100, ...INR, customer_id: "cust_00000000000000" }, "The id provided does not exist"],
    [{ amount: 100, ...INR, customer_id: "cust_1" }, "cust_1 is not a valid id"],
  ])("the order %j is refused, and not made", async (params, words) => {
    const { razorpay } = await startRazorpay(mode);
    expect(await refusal(razorpay.orders.create(params))).toBe(`400 ${words}`);
    expect((await razorpay.orders.list()).count).toBe(0);
  });
});
