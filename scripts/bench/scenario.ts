// One use of the emulator, as a test would make it, in a process of its own. Its arguments are its name and a size. It
// prints the milliseconds that it took once the process was warm.
import { createRazorpayEmulator } from "commerce-contracts/emulator";
import { createRazorpay } from "commerce-contracts/razorpay";

const [name = "", size = "0"] = process.argv.slice(2);

/** A new emulator and client, an order, its payment, and a read that shows it paid. */
async function payOneOrder(): Promise<void> {
  const emulator = createRazorpayEmulator();
  const razorpay = createRazorpay(emulator.clientOptions);
  const { id } = await razorpay.orders.create({ amount: 5000, currency: "INR" });
  await emulator.pay(id);
  const { status } = await razorpay.orders.get(id);
  if (status !== "paid") throw new Error(`The order is ${status}`);
}

async function timePaidOrders(count: number): Promise<number> {
  const startedAt = performance.now();
  for (let done = 0; done < count; done++) await payOneOrder();
  return (performance.now() - startedAt) / count;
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

const SCENARIOS: Record<string, (size: number) => Promise<number>> = {
  paidOrder: timePaidOrders,
  year: (count) => timeYear(count, { webhooks: false }),
  yearWithWebhooks: (count) => timeYear(count, { webhooks: true }),
};

const scenario = SCENARIOS[name];
if (!scenario) throw new Error(`There is no scenario named ${name}`);
// Each size gets the same warm-up, or compiling would weigh more on a small one and flatter the ratio.
for (let round = 0; round < 3; round++) await scenario(100);
console.log(await scenario(Number(size)));
