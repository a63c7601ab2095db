import { describe, expect, test } from "vitest";
import { verifyOrderSignature } from "../../../src/providers/razorpay/index.js";
import { RAZORPAY_MODES, refusal, startRazorpay } from "../support/razorpay.js";
import { midnight } from "../support/subscriptions.js";

const PAYER = { email: "accounts@lotus-tea.example", contact: "+919000012345" };
const PAID = ["payment.authorized", "payment.captured", "order.paid"];

async function startMandates(mode) {
  const context = await startRazorpay(mode);
  const { razorpay, emulator } = context;
  const { id: customer_id } = await razorpay.customers.create(PAYER);
  const orderFor = (terms) => razorpay.orders.create({ amount: 100, currency: "INR", customer_id, ...terms });
  return {
    ...context,
    customer_id,
    orderFor,
    register: async (method, token) => (await emulator.pay((await orderFor({ method, token })).id)).payment.token_id,
    async charge(token, amount, params) {
      const { id: order_id } = await orderFor({ amount });
      const terms = { ...PAYER, amount, currency: "INR", order_id, customer_id, token, recurring: true };
      return razorpay.payments.createRecurring({ ...terms, ...params });
    },
  };
}

describe.each(RAZORPAY_MODES)("%s", (mode) => {
  test("a card is saved by paying an order with a mandate, charged, and deleted", async () => {
    const { razorpay, emulator, clientOptions, customer_id, newEvents, orderFor, charge } = await startMandates(mode);
    const order = await orderFor({ method: "card", token: { max_amount: 50000, frequency: "as_presented" } });
    await emulator.pay(order.id, { fail: true });
    const { token_id, card_id } = (await emulator.pay(order.id)).payment;
    expect(await newEvents()).toEqual(["payment.failed", "token.rejected", ...PAID, "token.confirmed"]);
    const token = await razorpay.customers.getToken(customer_id, token_id);
    expect(token).toMatchObject({ recurring: true, max_amount: 50000, recurring_details: { status: "confirmed" } });
    expect((await razorpay.customers.listTokens(customer_id)).items).toEqual([token]);

    const fields = await charge(token_id, 50000);
    await verifyOrderSignature(fields, clientOptions);
    const paid = { status: "captured", amount: 50000, token_id, card_id, customer_id };
    expect(await razorpay.payments.get(fields.razorpay_payment_id)).toMatchObject(paid);
    expect(await refusal(charge(token_id, 50001))).toBe("400 Amount exceeds maximum amount allowed");
    expect(await refusal(charge(token_id, 50000, { order_id: fields.razorpay_order_id }))).toMatch("already paid");
    await emulator.failCharges(token_id);
    expect(Object.keys(await charge(token_id, 100))).toEqual(["razorpay_payment_id"]);
    expect(await newEvents()).toEqual([...PAID, "payment.failed"]);

    expect(await razorpay.customers.deleteToken(customer_id, token_id)).toEqual({ deleted: true });
    expect(await refusal(charge(token_id, 100))).toBe("400 The id provided does not exist");
  });

  test("a registration link registers a bank mandate for nothing, which is confirmed a day later", async () => {
    const { razorpay, emulator, customer_id, newEvents, charge } = await startMandates(mode);
    const bank_account = { beneficiary_name: "Lotus Tea", account_number: "1121431121", ifsc_code: "HDFC0000001" };
    const link = await razorpay.registrationLinks.create({
      type: "link",
      customer: PAYER,
      amount: 0,
      currency: "INR",
      description: "Monthly tea",
      subscription_registration: { method: "emandate", auth_type: "netbanking", max_amount: 90000, bank_account },
    });
    expect(link).toMatchObject({ customer_id, status: "issued", token: { method: "emandate", max_amount: 90000 } });
    const { token_id } = (await emulator.pay(link.id)).payment;
    expect(await newEvents()).toEqual([...PAID, "invoice.paid"]);
    expect(await refusal(charge(token_id, 90000))).toMatch("not confirmed");
    await emulator.clock.advance({ days: 1 });
    const { razorpay_payment_id } = await charge(token_id, 90000);
    expect(await razorpay.payments.get(razorpay_payment_id)).toMatchObject({ method: "emandate", status: "captured" });

    expect(await razorpay.customers.cancelToken(customer_id, token_id)).toEqual({ status: "cancellation_initiated" });
    await emulator.clock.advance({ minutes: 1 });
    expect(await newEvents()).toEqual(["token.confirmed", ...PAID, "token.cancellation_initiated", "token.cancelled"]);
    expect(await refusal(charge(token_id, 100))).toMatch("not confirmed");
    expect(await refusal(razorpay.customers.cancelToken(customer_id, token_id))).toMatch("not in a cancellable state");
  });
});

test.each([
  [{ frequency: "as_presented" }, { "01-16": true, "01-17": true }],
  [{ frequency: "monthly" }, { "01-16": true, "02-14": false, "02-15": true }],
  [
    { frequency: "monthly", recurring_value: 31 },
    { "01-30": false, "01-31": true, "02-28": true },
  ],
  [
    { frequency: "monthly", recurring_value: 8, recurring_type: "before" },
    { "01-16": false, "02-08": true },
  ],
  [
    { frequency: "weekly", recurring_value: 6, recurring_type: "after" },
    { "01-16": false, "01-18": true },
  ],
])("a UPI mandate with %j takes a debit on these days or not: %j", async (terms, days) => {
  const { emulator, now, register, charge } = await startMandates("in process");
  const token = await register("upi", terms);
  const taken = {};
  for (const day of Object.keys(days)) {
    await emulator.clock.advance({ seconds: midnight(`2026-${day}`) - now() });
    taken[day] = await charge(token, 100).then(Boolean, ({ message }) => !/The mandate/.test(message) && message);
  }
  expect(taken).toEqual(days);
});

const ACCOUNT = { account_number: 1121431121, ifsc_code: "HDFC0000001" };

test.each([
  ["100", { method: "card", max_amount: "90000" }, { card: { last4: "1007" } }],
  [
    100,
    { method: "upi", max_amount: 90000, bank_account: { ...ACCOUNT, name: "Lotus Tea" } },
    { vpa: { handle: "razorpay" } },
  ],
  [
    0,
    {
      method: "nach",
      auth_type: "physical",
      max_amount: 90000,
      bank_account: { ...ACCOUNT, beneficiary_name: "Lotus Tea", account_type: "current" },
    },
    { bank_details: { account_number: "1121431121", account_type: "current" } },
  ],
])("a registration link for %j with %j saves that method", async (amount, subscription_registration, saved) => {
  const { razorpay, emulator, customer_id } = await startMandates("in process");
  const terms = { type: "link", customer_id, amount, currency: "INR", description: "Tea", subscription_registration };
  const { id } = await razorpay.registrationLinks.create(terms);
  const { token_id } = (await emulator.pay(id)).payment;
  const { method } = subscription_registration;
  expect(await razorpay.customers.getToken(customer_id, token_id)).toMatchObject({
    method,
    max_amount: 90000,
    ...saved,
  });
  expect(await razorpay.invoices.get(id)).toMatchObject({ status: "paid", auth_link_status: "paid" });
});

test("a token pays its own customer's orders, whole, until it expires", async () => {
  const { razorpay, emulator, customer_id, now, register, charge } = await startMandates("in process");
  const token = await register("card", { expire_at: now() + 3600 });
  const other = await razorpay.customers.create({ name: "Another Shop" });
  expect(await refusal(charge(token, 500, { customer_id: other.id }))).toBe("400 The id provided does not exist");
  expect(await refusal(charge(token, 500, { amount: 400 }))).toMatch("does not match with the order amount");
  expect(await refusal(charge(token, 500, { currency: "USD" }))).toMatch("does not match with the order currency");
  expect(await refusal(charge(token, 500, { method: "upi" }))).toMatch("does not match with the token");
  await emulator.clock.advance({ hours: 1 });
  expect(await refusal(charge(token, 500))).toMatch("Token has expired");
  expect((await razorpay.customers.listTokens(customer_id)).count).toBe(0);
  expect((await razorpay.payments.list()).count).toBe(1);
});

test.each([
  [{ customer_id: undefined, token: { max_amount: 500 } }, "400 The customer id field is required."],
  [{ token: { expire_at: 1 } }, "400 expire_at cannot be lesser"],
  [{ method: "upi", currency: "USD", token: { max_amount: 500 } }, "400 The currency should be INR when method is upi"],
  [{ method: "upi", token: { frequency: "one_time" } }, "501 orders.create is not emulated with a mandate that blocks"],
  [
    { method: "emandate", amount: 0, token: { first_payment_amount: 100 } },
    "501 orders.create is not emulated with a first",
  ],
  [{ notification: { token_id: "token_00000000000000" } }, "501 orders.create is not emulated with a notification"],
])("an order with %j is refused", async (terms, words) => {
  const { razorpay, orderFor } = await startMandates("in process");
  expect(await refusal(orderFor(terms))).toMatch(words);
  expect((await razorpay.orders.list()).count).toBe(0);
});
