import fc from "fast-check";
import { expect, test } from "vitest";
import { createRazorpayEmulator, EmulatorError } from "../../../src/emulator/index.js";
import { ApiError, ConnectionError, createRazorpay } from "../../../src/providers/razorpay/index.js";
import { collect } from "../../support/server.js";
import { NOW } from "../support/harness.js";

const RUNS = Number(process.env.MONEY_RUNS ?? 25);
const INR = { currency: "INR" };
const pick = (items, index) => items[index % items.length] ?? { id: "none" };
const sum = (items, value = ({ amount }) => amount) => items.reduce((total, item) => total + value(item), 0);
const all = (list) => collect(list());

/** What a shop, its customers, the network and time can do. `n` picks the object, and `amount` may well be too much. */
const STEPS = {
  order: async ({ razorpay, bills }, { amount, flag, n }) =>
    bills.push(await razorpay.orders.create({ amount, ...INR, partial_payment: flag, payment_capture: n % 3 > 0 })),
  link: async ({ razorpay, bills }, { amount, flag }) =>
    bills.push(await razorpay.paymentLinks.create({ amount, ...INR, accept_partial: flag })),
  async subscribe({ razorpay, bills }, { amount }) {
    const plan = await razorpay.plans.create({ period: "weekly", interval: 1, item: { name: "Tea", amount, ...INR } });
    bills.push(await razorpay.subscriptions.create({ plan_id: plan.id, total_count: 3 }));
  },
  pay: ({ emulator, bills }, { n }) => emulator.pay(pick(bills, n).id, { method: pick(["card", "upi"], n) }),
  payPart: ({ emulator, bills }, { n, amount }) => emulator.pay(pick(bills, n).id, { amount }),
  payBadly: ({ emulator, bills }, { n, flag }) =>
    emulator.pay(pick(bills, n).id, flag ? { fail: true } : { late: true }),
  failCharges: ({ emulator, bills }, { n }) => emulator.failCharges(pick(bills, n).id, n % 5),
  capture: ({ razorpay }, { payment }) =>
    razorpay.payments.capture(payment.id, { amount: payment.amount ?? 100, ...INR }),
  refund: ({ razorpay }, { payment, amount, flag, n }) =>
    razorpay.payments.refund(payment.id, { ...(flag && { amount }), reverse_all: n % 2 === 0 }),
  transfer: ({ razorpay }, { payment, amount }) =>
    razorpay.payments.createTransfers(payment.id, { transfers: [{ account: "acc_Pw3LdK8rZx5TgN", amount, ...INR }] }),
  dispute: ({ emulator }, { payment }) => emulator.dispute(payment.id),
  fault: ({ emulator }, { n, flag }) =>
    emulator.faults.add({
      operationId: pick(["payments.refund", "payments.capture", "orders.create"], n),
      kind: pick(flag ? ["lose-reply", "fail-after"] : ["refuse", "lose-request"], n >> 2),
    }),
  wait: ({ emulator }, { n, flag }) => emulator.clock.advance(flag ? { minutes: n } : { days: n % 9 }),
};

const step = fc.record({
  name: fc.constantFrom(...Object.keys(STEPS), "order", "pay", "pay", "refund", "wait"),
  n: fc.nat(40),
  amount: fc.integer({ min: 100, max: 30_000 }),
  flag: fc.boolean(),
});

async function play(seed, steps) {
  const events = new Map();
  const handler = async (request) => {
    events.set(request.headers.get("x-razorpay-event-id"), await request.json());
    return new Response();
  };
  const emulator = createRazorpayEmulator({ seed, now: NOW, webhook: { handler, disorder: true } });
  const razorpay = createRazorpay({ ...emulator.clientOptions, maxRetries: 0 });
  const world = { emulator, razorpay, bills: [] };
  for (const { name, ...choice } of steps) {
    const payment = pick((await razorpay.payments.list({ count: 100 })).items, choice.n);
    await (async () => STEPS[name](world, { ...choice, payment }))().catch((error) => {
      const isRefusal = error instanceof ApiError && !error.message.includes("a bug");
      if (!isRefusal && !(error instanceof EmulatorError || error instanceof ConnectionError)) throw error;
    });
  }
  emulator.faults.clear();
  await emulator.clock.advance({ days: 60 });
  // One large payment brings each debit that is still carried into a settlement.
  await emulator.pay((await razorpay.orders.create({ amount: 1e9, ...INR })).id);
  await emulator.clock.advance({ days: 7 });
  const lists = ["orders", "payments", "refunds", "transfers", "reversals", "disputes", "settlements"];
  const read = await Promise.all(lists.map(async (name) => [name, await all(razorpay[name].list)]));
  return { ...Object.fromEntries(read), events: [...events.values()] };
}

function expectMoneyToAddUp({ orders, payments, refunds, transfers, reversals, disputes, settlements }) {
  const captured = payments.filter((payment) => payment.captured);
  const processed = refunds.filter(({ status }) => status === "processed");
  for (const payment of payments) {
    const refunded = sum(processed.filter(({ payment_id }) => payment_id === payment.id));
    expect(payment.amount_refunded).toBe(refunded);
    // A payment that was never captured goes back whole, or never left the customer.
    if (payment.captured) expect(refunded).toBeLessThanOrEqual(payment.amount);
    else expect(refunded).toBe(payment.status === "failed" ? 0 : payment.amount);
    expect(payment.status === "refunded").toBe(refunded === payment.amount);
  }
  for (const order of orders) {
    const own = (some) => some.filter(({ order_id }) => order_id === order.id);
    const paid = sum(own(captured));
    expect(paid).toBeLessThanOrEqual(order.amount);
    expect(order).toMatchObject({ amount_paid: paid, amount_due: order.amount - paid, attempts: own(payments).length });
    expect(order.status === "paid").toBe(paid === order.amount);
  }
  const kept = sum(captured, ({ amount, fee, amount_refunded }) => amount - fee - amount_refunded);
  const shared = sum(transfers, ({ amount, fees }) => amount + fees) - sum(reversals);
  expect(sum(settlements)).toBe(kept - shared - sum(disputes, ({ amount_deducted }) => amount_deducted));
}

/** Each change has one event, and each event one change. */
function expectEventsToMatch({ events, orders, payments, refunds, transfers, disputes, settlements }) {
  const expected = {
    "payment.authorized": payments.filter(({ status }) => status !== "failed"),
    "payment.captured": payments.filter(({ captured }) => captured),
    "order.paid": orders.filter(({ status }) => status === "paid"),
    "refund.created": refunds,
    "refund.processed": refunds.filter(({ status }) => status === "processed"),
    "transfer.processed": transfers,
    "payment.dispute.created": disputes,
    "payment.dispute.lost": disputes.filter(({ status }) => status === "lost"),
    "settlement.processed": settlements,
  };
  const subjectsOf = (name) =>
    events.filter(({ event }) => event === name).map(({ payload }) => payload[name.split(".").at(-2)].entity);
  const ids = (entities) => entities.map(({ id }) => id).sort();
  for (const [name, entities] of Object.entries(expected)) expect(ids(subjectsOf(name)), name).toEqual(ids(entities));

  // A late payment has failed too, though it no longer shows that.
  const failures = subjectsOf("payment.failed").filter(({ error_reason }) => error_reason !== "payment_timed_out");
  expect(ids(failures)).toEqual(ids(payments.filter(({ status }) => status === "failed")));
  expect(subjectsOf("subscription.charged")).toHaveLength(
    payments.filter((each) => each.captured && each.invoice_id).length,
  );
  for (const status of ["authorized", "captured", "failed"]) {
    for (const payment of subjectsOf(`payment.${status}`)) expect(payment.status).toBe(status);
  }
}

test("money adds up, and events match, whatever mix of calls, payments, faults and time", {
  timeout: RUNS * 5000,
}, async () => {
  const reached = new Set();
  const property = fc.asyncProperty(fc.nat(), fc.array(step, { minLength: 30, maxLength: 50 }), async (seed, steps) => {
    const books = await play(seed, steps);
    expectMoneyToAddUp(books);
    expectEventsToMatch(books);
    for (const { event } of books.events) reached.add(event);
  });
  await fc.assert(property, { seed: 20260115, numRuns: RUNS });
  const rare = [
    "refund.processed",
    "transfer.processed",
    "payment.dispute.lost",
    "subscription.pending",
    "payment_link.partially_paid",
  ];
  expect([...reached]).toEqual(expect.arrayContaining(rare));
});
