import { describe, expect, test } from "vitest";
import { verifySubscriptionSignature } from "../../../src/providers/razorpay/index.js";
import { RAZORPAY_MODES, refusal } from "../support/razorpay.js";
import { midnight, PAID, PRICE, startBilling } from "../support/subscriptions.js";

const SET_UP = { item: { name: "Set-up", amount: 5000, currency: "INR" } };

describe.each(RAZORPAY_MODES)("%s", (mode) => {
  test("it starts with its first payment, is charged each cycle with its add-ons, and completes", async () => {
    const { razorpay, emulator, clientOptions, events, now, ...billing } = await startBilling(mode);
    const { id } = await billing.subscribe({ total_count: 3, quantity: 2, addons: [SET_UP] });
    await emulator.pay(id, { fail: true });
    const { payment, checkout } = await emulator.pay(id);
    await verifySubscriptionSignature(checkout, clientOptions);
    expect(await billing.newEvents()).toEqual([
      "payment.failed",
      ...PAID,
      ...["authenticated", "activated", "charged"].map((name) => `subscription.${name}`),
    ]);
    expect(events.at(-1).payload.payment.entity).toMatchObject({ id: payment.id, captured: "1" });
    expect(await razorpay.subscriptions.get(id)).toMatchObject({
      status: "active",
      start_at: now(),
      current_end: midnight("2026-02-15"),
      charge_at: midnight("2026-02-15"),
      end_at: midnight("2026-03-15"),
      paid_count: 1,
      remaining_count: 2,
    });
    await expect(emulator.pay(id)).rejects.toThrow("The subscription is active");

    const addon = await razorpay.subscriptions.createAddon(id, { ...SET_UP, quantity: 3 });
    await razorpay.addons.delete((await razorpay.subscriptions.createAddon(id, SET_UP)).id);
    await emulator.clock.advance({ days: 120 });
    expect(await billing.newStates()).toEqual(["charged", "charged", "completed"]);
    const invoices = await billing.invoicesOf(id);
    expect(invoices).toMatchObject([
      { status: "paid", amount: 2 * PRICE + 5000, billing_end: midnight("2026-02-15"), payment_id: payment.id },
      { status: "paid", amount: 2 * PRICE + 15000, billing_start: midnight("2026-02-15") },
      { status: "paid", amount: 2 * PRICE, billing_start: midnight("2026-03-15") },
    ]);
    expect((await razorpay.addons.list()).items).toMatchObject([{ invoice_id: invoices[1].id }, { quantity: 1 }]);
    expect(await refusal(razorpay.addons.delete(addon.id))).toMatch("associated with an invoice");
    const { card_id, token_id } = payment;
    expect(await razorpay.payments.get(invoices[2].payment_id)).toMatchObject({ card_id, token_id });
    expect((await razorpay.subscriptions.list({ status: "completed" })).items).toMatchObject([
      { id, paid_count: 3, remaining_count: 0, charge_at: null, ended_at: midnight("2026-03-15") },
    ]);
  });

  test("a trial takes a token payment and gives it back, and the first charge comes at its start", async () => {
    const { razorpay, emulator, ...billing } = await startBilling(mode);
    const { id, end_at } = await billing.subscribe({ start_at: midnight("2026-02-01") });
    expect(end_at).toBe(midnight("2027-01-01"));
    expect((await emulator.pay(id, { method: "upi" })).payment).toMatchObject({ amount: 500, status: "refunded" });
    expect(await billing.newEvents()).toEqual([
      "payment.authorized",
      "subscription.authenticated",
      "refund.created",
      "refund.processed",
    ]);
    expect(await razorpay.subscriptions.get(id)).toMatchObject({ status: "authenticated", payment_method: "upi" });
    expect(await refusal(razorpay.subscriptions.createAddon(id, SET_UP))).toMatch("when payment mode is upi");
    await billing.advanceTo("2026-02-01");
    expect(await billing.newEvents()).toEqual(["subscription.activated", ...PAID, "subscription.charged"]);
    expect(await billing.invoicesOf(id)).toMatchObject([{ amount: PRICE, status: "paid" }]);
  });

  test("four failures halt it, and a new card brings it back without collecting the older invoice", async () => {
    const { razorpay, emulator, ...billing } = await startBilling(mode);
    const id = await billing.started();
    await emulator.failCharges(id, 4);
    await billing.advanceTo("2026-02-15");
    expect(await razorpay.subscriptions.get(id)).toMatchObject({
      status: "pending",
      auth_attempts: 1,
      charge_at: midnight("2026-02-16"),
    });
    await billing.advanceTo("2026-03-20");
    expect(await billing.newStates()).toEqual(["pending", "pending", "pending", "halted"]);
    expect((await razorpay.subscriptions.get(id)).halted_at).toBe(midnight("2026-02-18"));

    const { payment } = await emulator.pay(id);
    expect(await billing.newStates()).toEqual(["charged", "activated"]);
    await billing.advanceTo("2026-04-15");
    const invoices = await billing.invoicesOf(id);
    expect(invoices.map(({ status }) => status)).toEqual(["paid", "issued", "paid", "paid"]);
    expect((await razorpay.payments.get(invoices[3].payment_id)).card_id).toBe(payment.card_id);
    expect(await razorpay.subscriptions.get(id)).toMatchObject({ status: "active", auth_attempts: 0, paid_count: 3 });
  });

  test("it is paused, resumed, and cancelled at the end of a cycle", async () => {
    const { razorpay, emulator, ...billing } = await startBilling(mode);
    const { subscriptions } = razorpay;
    const id = await billing.started();
    expect(await subscriptions.pause(id, { pause_at: "now" })).toMatchObject({ status: "paused", charge_at: null });
    expect((await subscriptions.resume(id, { resume_at: "now" })).charge_at).toBe(midnight("2026-02-15"));
    await subscriptions.pause(id, { pause_at: "now" });
    await billing.advanceTo("2026-04-02");
    expect(await subscriptions.resume(id, { resume_at: "now" })).toMatchObject({
      current_end: midnight("2026-05-02"),
      end_at: midnight("2027-02-02"),
      paid_count: 2,
    });
    expect((await subscriptions.cancel(id, { cancel_at_cycle_end: true })).status).toBe("active");
    await emulator.clock.advance({ days: 90 });
    expect(await billing.newStates()).toEqual(["paused", "resumed", "paused", "resumed", "charged", "cancelled"]);
    expect(await subscriptions.get(id)).toMatchObject({ ended_at: midnight("2026-05-02"), charge_at: null });
    expect(await refusal(subscriptions.cancel(id))).toBe("400 Subscription is not cancellable in cancelled status.");
  });
});

test.each([
  ["2026-01-31T10:00:00Z", "monthly", 1, ["2026-02-28", "2026-03-31", "2026-04-30"]],
  ["2026-01-31T19:00:00Z", "monthly", 2, ["2026-04-01", "2026-06-01", "2026-08-01"]],
  ["2027-11-30T10:00:00Z", "quarterly", 1, ["2028-02-29", "2028-05-30", "2028-08-30"]],
  ["2028-02-29T10:00:00Z", "yearly", 2, ["2030-02-28", "2032-02-29", "2034-02-28"]],
  ["2026-01-15T10:00:00Z", "weekly", 1, ["2026-01-22", "2026-01-29", "2026-02-05"]],
  ["2026-01-15T10:00:00Z", "daily", 10, ["2026-01-25", "2026-02-04", "2026-02-14"]],
])("started at %s, a %s plan with interval %i is charged on %j", async (now, period, interval, dates) => {
  const billing = await startBilling("in process", { now });
  const plan = await billing.planFor(PRICE, { period, interval });
  const id = await billing.started({ plan_id: plan.id, total_count: undefined, end_at: midnight(dates[2]) + 5 });
  await billing.emulator.clock.advance({ days: 3000 });
  expect((await billing.invoicesOf(id)).slice(1).map(({ paid_at }) => paid_at)).toEqual(dates.map(midnight));
});

test("a retry that succeeds shifts no later cycle, and completes a last one", async () => {
  const { emulator, ...billing } = await startBilling("in process");
  const id = await billing.started({ total_count: 3 });
  await emulator.failCharges(id, 3);
  await billing.advanceTo("2026-03-01");
  await emulator.failCharges(id);
  await billing.advanceTo("2026-05-01");
  const recovered = ["pending", "charged", "activated"];
  expect(await billing.newStates()).toEqual(["pending", "pending", ...recovered, ...recovered, "completed"]);
  expect((await billing.invoicesOf(id)).slice(1)).toMatchObject([
    { paid_at: midnight("2026-02-18") },
    { issued_at: midnight("2026-03-15"), paid_at: midnight("2026-03-16") },
  ]);
  await expect(emulator.failCharges(id)).rejects.toThrow("completed, so it has no more charges");
  await expect(emulator.failCharges(billing.plan.id)).rejects.toThrow("neither a subscription nor");
});

test("paying its invoice ends the retries, and cancelling does too", async () => {
  const { razorpay, emulator, ...billing } = await startBilling("in process");
  const [paid, cancelled] = [await billing.started(), await billing.started()];
  for (const id of [paid, cancelled]) await emulator.failCharges(id, 9);
  await billing.advanceTo("2026-02-15");
  const [, invoice] = await billing.invoicesOf(paid);
  await expect(emulator.pay(invoice.id, { method: "wallet" })).rejects.toThrow("must be card or upi or emandate");
  expect(await refusal(razorpay.invoices.cancel(invoice.id))).toMatch("Invoice of a subscription");
  await emulator.pay(invoice.id);
  await razorpay.subscriptions.cancel(cancelled);
  await billing.advanceTo("2026-03-14");
  expect(await billing.newStates()).toEqual(["pending", "pending", "charged", "activated", "cancelled"]);
});

test("one that stays halted completes when its last cycle is over", async () => {
  const { razorpay, emulator, ...billing } = await startBilling("in process");
  const id = await billing.started({ total_count: 2 });
  await emulator.failCharges(id, 4);
  await billing.advanceTo("2026-02-20");
  expect(await refusal(razorpay.subscriptions.cancel(id, { cancel_at_cycle_end: true }))).toMatch("final cycle");
  await billing.advanceTo("2026-06-01");
  const ended = { status: "completed", paid_count: 1, ended_at: midnight("2026-03-15") };
  expect(await razorpay.subscriptions.get(id)).toMatchObject(ended);
});

test("a trial with add-ons takes them first, and a pause cancels it", async () => {
  const { razorpay, emulator, ...billing } = await startBilling("in process");
  const { id } = await billing.subscribe({ start_at: midnight("2026-02-01"), addons: [SET_UP] });
  expect(await refusal(razorpay.subscriptions.pause(id))).toMatch("can't be paused as subscription is in created");
  expect((await emulator.pay(id)).payment).toMatchObject({ amount: 5000, status: "captured" });
  expect(await refusal(razorpay.subscriptions.resume(id))).toMatch("is in authenticated state");
  expect(await refusal(razorpay.subscriptions.cancel(id, { cancel_at_cycle_end: 1 }))).toMatch("no billing cycle");
  expect(await razorpay.subscriptions.pause(id)).toMatchObject({ status: "cancelled", paid_count: 0 });
  await billing.advanceTo("2026-03-01");
  expect(await billing.newStates()).toEqual(["authenticated", "cancelled"]);
});

test.each(["start_at", "expire_by"])("unpaid at its %s, it expires, and a late payment goes back", async (member) => {
  const { razorpay, emulator, now, ...billing } = await startBilling("in process");
  const deadline = now() + 900;
  const { id } = await billing.subscribe({ [member]: deadline });
  const { payment } = await emulator.pay(id, { late: true });
  await emulator.clock.advance({ days: 40 });
  expect(await razorpay.subscriptions.get(id)).toMatchObject({ status: "expired", ended_at: deadline });
  expect((await razorpay.payments.get(payment.id)).status).toBe("refunded");
  expect(await billing.newStates()).toEqual([]);
  await expect(emulator.pay(id)).rejects.toThrow("The subscription is expired");
});

test.each([
  [{}, ["authenticated", "activated", "charged"]],
  [{ start_at: midnight("2026-02-01") }, ["authenticated"]],
])("with %j, two late payments start it once", async (terms, states) => {
  const { emulator, ...billing } = await startBilling("in process");
  const { id } = await billing.subscribe(terms);
  await emulator.pay(id, { late: true });
  await emulator.pay(id, { late: true });
  await emulator.clock.advance({ hours: 1 });
  expect(await billing.newStates()).toEqual(states);
});

test("a customer's subscriptions are listed apart, and their payments are the customer's", async () => {
  const { razorpay, ...billing } = await startBilling("in process");
  const { id: customer_id, email } = await razorpay.customers.create({ email: "accounts@lotus-tea.example" });
  const id = await billing.started({ customer_id });
  await billing.started();
  await billing.advanceTo("2026-02-15");
  expect((await razorpay.subscriptions.list({ customer_id })).items).toMatchObject([{ id, customer_email: email }]);
  expect((await razorpay.payments.list({ customer_id })).items).toMatchObject([{ email }, { email }]);
});

test.each([
  [{ total_count: undefined }, "total count field is required"],
  [{ end_at: midnight("2027-01-01") }, "cannot be sent together"],
  [{ total_count: undefined, end_at: 1 }, "end_at cannot be lesser"],
  [{ total_count: undefined, end_at: 9e15 }, "maximum total_count (1200)"],
  [{ total_count: 1201 }, "maximum total_count (1200)"],
  [{ start_at: midnight("2026-01-15") }, "start_at cannot be lesser than the current time."],
  [{ start_at: midnight("2026-02-01") * 1000 }, "within 100 years"],
  [{ expire_by: 1 }, "Link expire by cannot be lesser"],
  [{ quantity: 1e12 }, "exceeds maximum amount"],
  [{ offer_id: "offer_00000000000000" }, "Offer Not Found"],
  [{ customer_id: "cust_00000000000000", addons: [SET_UP] }, "does not exist"],
  [{ addons: [SET_UP, { item: { ...SET_UP.item, currency: "USD" } }] }, "Currency of all items"],
])("a subscription with %j is refused, and leaves nothing behind", async (terms, words) => {
  const { razorpay, subscribe } = await startBilling("in process");
  expect(await refusal(subscribe(terms))).toMatch(words);
  for (const kind of ["subscriptions", "addons", "invoices", "orders"]) {
    expect((await razorpay[kind].list()).count).toBe(0);
  }
});

test("a plan is fixed once it is made, and a daily one spans a week or more", async () => {
  const { razorpay, plan, planFor } = await startBilling("in process");
  expect(await refusal(planFor(PRICE, { period: "daily", interval: 6 }))).toMatch("interval must be at least 7");
  expect(await refusal(planFor(PRICE, { period: "yearly", interval: 101 }))).toMatch("not be greater than 100");
  expect(await refusal(razorpay.items.update(plan.item.id, { amount: 100 }))).toMatch("item of type: plan");
  expect((await razorpay.plans.list()).items).toEqual([await razorpay.plans.get(plan.id)]);
  expect((await razorpay.items.list()).count).toBe(0);
});
