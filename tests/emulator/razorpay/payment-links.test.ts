import { describe, expect, test } from "vitest";
import { verifyPaymentLinkSignature } from "../../../src/providers/razorpay/index.js";
import { RAZORPAY_MODES, refusal, startRazorpay } from "../support/razorpay.js";

const PAID = ["payment.authorized", "payment.captured"];
const HOUR = 3600;

describe.each(RAZORPAY_MODES)("%s", (mode) => {
  test("a link is paid after a failed try, and its callback fields are signed", async () => {
    const { razorpay, emulator, clientOptions, newEvents } = await startRazorpay(mode);
    const link = await razorpay.paymentLinks.create({
      amount: 29900,
      reference_id: "booking-7",
      customer: { email: "guest@lotus-tea.example" },
      notes: { table: "four" },
      callback_url: "https://shop.example/paid",
      callback_method: "get",
    });
    expect(link).toMatchObject({
      status: "created",
      payments: null,
      short_url: `${clientOptions.baseUrl}/_pay/${link.id}`,
    });

    await emulator.pay(link.id, { fail: true });
    const { order_id, ...tried } = await razorpay.paymentLinks.get(link.id);
    expect(tried).toMatchObject({ status: "created", payments: [] });

    const { payment, checkout } = await emulator.pay(link.id, { method: "netbanking" });
    expect(await newEvents()).toEqual(["payment.failed", ...PAID, "order.paid", "payment_link.paid"]);
    expect(payment).toMatchObject({ order_id, description: `#${link.id.slice(6)}`, email: "guest@lotus-tea.example" });
    expect(checkout).toMatchObject({
      razorpay_payment_link_reference_id: "booking-7",
      razorpay_payment_link_status: "paid",
    });
    await verifyPaymentLinkSignature(checkout, clientOptions);
    expect(await razorpay.orders.get(order_id)).toMatchObject({ receipt: "booking-7", notes: link.notes, attempts: 2 });

    await razorpay.paymentLinks.create({ amount: 100 });
    expect((await razorpay.paymentLinks.list({ payment_id: payment.id })).payment_links).toMatchObject([
      { id: link.id, amount_paid: 29900, payments: [{ payment_id: payment.id, method: "netbanking" }] },
    ]);
    await expect(emulator.pay(link.id)).rejects.toThrow("The payment link is paid.");
    expect(await refusal(razorpay.paymentLinks.update(link.id, { notes: { a: "b" } }))).toMatch(
      "only be made in created",
    );
  });

  test("a link that is partly paid neither expires nor can be cancelled", async () => {
    const { razorpay, emulator, newEvents, now } = await startRazorpay(mode);
    const terms = { amount: 10000, accept_partial: true, first_min_partial_amount: 3000, expire_by: now() + HOUR };
    const { id } = await razorpay.paymentLinks.create(terms);
    await emulator.pay(id, { amount: 3000 });
    expect(await newEvents()).toEqual([...PAID, "payment_link.partially_paid"]);
    expect(await refusal(razorpay.paymentLinks.cancel(id))).toMatch("already paid/partially paid link");
    expect(await refusal(razorpay.paymentLinks.update(id, { accept_partial: false }))).toMatch("state partially_paid");
    await emulator.clock.advance({ hours: 2 });
    expect((await emulator.pay(id)).payment.amount).toBe(7000);
    expect(await razorpay.paymentLinks.get(id)).toMatchObject({
      status: "paid",
      amount_paid: 10000,
      payments: [{}, {}],
    });
  });

  test("an update moves the expiry, and a late payment of an expired link goes back", async () => {
    const { razorpay, emulator, newEvents, now } = await startRazorpay(mode);
    const { id } = await razorpay.paymentLinks.create({ amount: 5000, expire_by: now() + HOUR });
    const { expire_by } = await razorpay.paymentLinks.update(id, { expire_by: now() + 2 * HOUR });
    await emulator.clock.advance({ minutes: 115 });
    const { payment } = await emulator.pay(id, { late: true });
    await emulator.clock.advance({ hours: 1 });
    expect((await newEvents())[0]).toBe("payment_link.expired");
    expect(await razorpay.paymentLinks.get(id)).toMatchObject({
      status: "expired",
      expired_at: expire_by,
      amount_paid: 0,
    });
    expect((await razorpay.payments.get(payment.id)).status).toBe("refunded");
    expect(await refusal(razorpay.paymentLinks.cancel(id))).toBe("400 cannot cancel or expire an expired link");
  });

  test("a cancelled link takes no payment, through its order either", async () => {
    const { razorpay, emulator, newEvents, now } = await startRazorpay(mode);
    const { id } = await razorpay.paymentLinks.create({ amount: 5000, customer: { contact: "+919000012345" } });
    expect(await razorpay.paymentLinks.notifyBy(id, "sms")).toEqual({ success: true });
    expect(await refusal(razorpay.paymentLinks.notifyBy(id, "email"))).toBe("400 email: cannot be blank.");
    const { payment } = await emulator.pay(id, { fail: true });
    expect(await razorpay.paymentLinks.cancel(id)).toMatchObject({ status: "cancelled", cancelled_at: now() });
    await expect(emulator.pay(payment.order_id)).rejects.toThrow("The payment link is cancelled.");
    await emulator.clock.advance({ days: 200 });
    expect(await newEvents()).toEqual(["payment.failed", "payment_link.cancelled"]);
  });
});

test("a link with no expiry lives for six months", async () => {
  const { razorpay, emulator, newEvents } = await startRazorpay("in process");
  await razorpay.paymentLinks.create({ amount: 5000 });
  await emulator.clock.advance({ days: 183 });
  expect(await newEvents()).toEqual([]);
  await emulator.clock.advance({ days: 1 });
  expect(await newEvents()).toEqual(["payment_link.expired"]);
});

test("a reference names one link, until an update frees it", async () => {
  const { razorpay } = await startRazorpay("in process");
  const create = (reference_id) => razorpay.paymentLinks.create({ amount: 100, reference_id });
  const [first, second] = [await create("a"), await create("b")];
  expect(await refusal(create("a"))).toMatch("400 payment link with given reference_id: a already exists.");
  expect(await refusal(razorpay.paymentLinks.update(second.id, { reference_id: "a" }))).toMatch("already exists");
  await razorpay.paymentLinks.update(first.id, { reference_id: "a" });
  await razorpay.paymentLinks.update(first.id, { reference_id: "c" });
  const third = await create("a");
  expect((await razorpay.paymentLinks.list({ reference_id: "a" })).payment_links).toMatchObject([{ id: third.id }]);
});

test("UPI links can be listed apart", async () => {
  const { razorpay } = await startRazorpay("in process");
  const upi = await razorpay.paymentLinks.create({ amount: 100, upi_link: true });
  const standard = await razorpay.paymentLinks.create({ amount: 100 });
  expect((await razorpay.paymentLinks.list({ upi_link: 1 })).payment_links).toMatchObject([{ id: upi.id }]);
  expect((await razorpay.paymentLinks.list({ upi_link: 0 })).payment_links).toMatchObject([{ id: standard.id }]);
});

test("an update lets a link that was already tried be paid in parts", async () => {
  const { razorpay, emulator } = await startRazorpay("in process");
  const { id } = await razorpay.paymentLinks.create({ amount: 5000 });
  await emulator.pay(id, { fail: true });
  await razorpay.paymentLinks.update(id, { accept_partial: true });
  expect((await emulator.pay(id, { amount: 100 })).checkout.razorpay_payment_link_status).toBe("partially_paid");
});

test.each([
  [{}, { amount: 100 }, "takes no partial payment"],
  [{}, { amount: 5001 }, "greater than the amount due"],
  [{}, { fail: "nonsense" }, "fail must be true, or one of"],
  [{}, { fail: true, late: true }, "not both"],
  [{ accept_partial: true, first_min_partial_amount: 3000 }, { amount: 2999 }, "at least 3000"],
  [{ upi_link: true }, { method: "card" }, "must be upi"],
  [
    { options: { checkout: { method: { card: false, wallet: "0" } } } },
    { method: "card" },
    "must be upi or netbanking.",
  ],
])("a link with %j refuses to be paid with %j, and opens no order", async (terms, attempt, reason) => {
  const { razorpay, emulator } = await startRazorpay("in process");
  const { id } = await razorpay.paymentLinks.create({ amount: 5000, ...terms });
  await expect(emulator.pay(id, attempt)).rejects.toThrow(reason);
  expect((await razorpay.orders.list()).count).toBe(0);
});

test.each([
  [{ expire_by: 1768471200 + 899 }, "atleast 15 minutes in future"],
  [{ expire_by: 1768471200_000 }, "within six months"],
  [{ first_min_partial_amount: 500 }, "first_min_partial_amount: amount should be minimum 100"],
  [{ accept_partial: true, first_min_partial_amount: 5001 }, "less than or equal to amount"],
  [{ upi_link: true, currency: "USD" }, "only in indian currency"],
  [{ upi_link: true, accept_partial: true }, "partial payment not supported"],
  [{ customer: { contact: "12345" } }, "between 8 and 14"],
  [{ callback_url: "ftp://shop.example/", callback_method: "get" }, "URL should be sent"],
])("a link with %j is refused", async (terms, words) => {
  const { razorpay } = await startRazorpay("in process");
  expect(await refusal(razorpay.paymentLinks.create({ amount: 5000, ...terms }))).toMatch(words);
  expect((await razorpay.paymentLinks.list()).payment_links).toEqual([]);
});
