import { startRazorpay } from "./razorpay.js";

export const PRICE = 31000;
export const PAID = ["payment.authorized", "payment.captured", "order.paid", "invoice.paid"];

/** Midnight in India on a date, in Unix seconds. */
export const midnight = (date) => Date.parse(`${date}T00:00:00+05:30`) / 1000;

/** An emulator with a monthly plan, and short ways to subscribe to it and to follow what happens. */
export async function startBilling(mode, options) {
  const context = await startRazorpay(mode, options);
  const { razorpay, emulator, now } = context;
  const planFor = (amount, terms) =>
    razorpay.plans.create({ period: "monthly", interval: 1, item: { name: "Tea", amount, currency: "INR" }, ...terms });
  const plan = await planFor(PRICE);
  const subscribe = (terms) => razorpay.subscriptions.create({ plan_id: plan.id, total_count: 12, ...terms });
  const newEvents = async () => (await context.newEvents()).filter((name) => name !== "settlement.processed");
  return {
    ...context,
    plan,
    planFor,
    subscribe,
    newEvents,
    /** The id of a subscription that has had its first payment. */
    async started(terms, how) {
      const { id } = await subscribe(terms);
      await emulator.pay(id, how);
      await newEvents();
      return id;
    },
    /** The subscription events since events were last asked for, without their prefix. */
    newStates: async () => (await newEvents()).flatMap((name) => name.match(/^subscription\.(.*)/)?.[1] ?? []),
    advanceTo: (date) => emulator.clock.advance({ seconds: midnight(date) - now() }),
    /** Oldest first. */
    invoicesOf: async (id) => (await razorpay.invoices.list({ subscription_id: id, count: 100 })).items.reverse(),
  };
}
