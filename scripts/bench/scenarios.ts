// The built emulator in process, as a test uses it, with the client on its `fetch`.
import { createRazorpayEmulator } from "commerce-contracts/emulator";
import { createRazorpay } from "commerce-contracts/razorpay";
import { interleaved, microsecondsEach, type Row } from "./measure.js";

export async function scenarioRows(): Promise<Row[]> {
  await microsecondsEach(500, payOneOrder);
  const { paid } = await interleaved(9, ["paid"], () => microsecondsEach(200, payOneOrder));
  return [
    { what: "A new emulator and one paid order, in a warm process", unit: "µs", ours: paid },
    await yearRow("Advancing a year with 1,000 monthly subscriptions", 7, { webhooks: false }),
    await yearRow("The same with each webhook sent to a handler", 3, { webhooks: true }),
  ];
}

async function yearRow(what: string, rounds: number, options: { webhooks: boolean }): Promise<Row> {
  // Without a long warm-up, compiling would weigh on the small size and flatter the ratio.
  await timeYear(1000, options);
  const times = await interleaved(rounds, ["100", "1000"], (count) => timeYear(Number(count), options));
  return { what, unit: "ms", ours: times[1000], peer: { name: "itself with 100", samples: times[100] }, limit: 12 };
}

/** A new emulator and client, an order, its payment, and a read that shows it paid. */
async function payOneOrder(): Promise<void> {
  const emulator = createRazorpayEmulator();
  const razorpay = createRazorpay(emulator.clientOptions);
  const { id } = await razorpay.orders.create({ amount: 5000, currency: "INR" });
  await emulator.pay(id);
  const { status } = await razorpay.orders.get(id);
  if (status !== "paid") throw new Error(`The order is ${status}`);
}

/** Only the advance is timed. Each subscription is paid once before it, and must be charged 12 times in it. */
async function timeYear(count: number, { webhooks }: { webhooks: boolean }): Promise<number> {
  let charges = 0;
  const handler = async (request: Request): Promise<Response> => {
    if ((await request.json()).event === "subscription.charged") charges++;
    return new Response();
  };
  const emulator = createRazorpayEmulator({ now: "2026-01-15T10:00:00Z", webhook: webhooks ? { handler } : undefined });
  const razorpay = createRazorpay(emulator.clientOptions);
  const item = { name: "Monthly", amount: 49_900, currency: "INR" } as const;
  const plan = await razorpay.plans.create({ period: "monthly", interval: 1, item });
  for (let made = 0; made < count; made++) {
    await emulator.pay((await razorpay.subscriptions.create({ plan_id: plan.id, total_count: 24 })).id);
  }

  const startedAt = performance.now();
  await emulator.clock.advance({ days: 365 });
  const ms = performance.now() - startedAt;

  let paid = 0;
  for await (const { paid_count } of razorpay.subscriptions.list({ count: 100 })) paid += paid_count ?? 0;
  if (paid !== count * 13 || charges !== (webhooks ? paid : 0))
    throw new Error(`${count} subscriptions were paid ${paid} times, with ${charges} webhooks of a charge`);
  return ms;
}
