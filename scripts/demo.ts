// Runs a whole flow on the Razorpay emulator, calls each provider's mock, and checks all that traffic by the contracts.
import { type CheckedFetch, formatReport, type Provider, wrapFetch } from "../src/check/index.js";
import { PROVIDERS } from "../src/contract/providers.js";
import { createRazorpayEmulator } from "../src/emulator/index.js";
import { startMocks } from "../src/mock/start.js";
import { createRazorpay, verifyOrderSignature, verifyWebhook } from "../src/providers/razorpay/index.js";
import type { ClientOptions } from "../src/runtime/options.js";
import { mockClients } from "./lib/mock-clients.js";

const say = (line: string): void => console.log(`  ${line}`);

function sayVerdict(checked: CheckedFetch): void {
  const report = checked.report();
  say(formatReport(report).trimEnd());
  if (report.findings.length > 0 || report.checked === 0) process.exitCode = 1;
}

async function runFlow(): Promise<void> {
  const handler = async (request: Request): Promise<Response> => {
    const { event } = await verifyWebhook(request, { secret: emulator.webhookSecret });
    say(`  verified webhook ${event.event}`);
    return new Response();
  };
  const emulator = createRazorpayEmulator({ webhook: { handler } });
  const checked = wrapFetch(emulator.fetch, { provider: "razorpay" });
  const razorpay = createRazorpay({ ...emulator.clientOptions, fetch: checked });

  const order = await razorpay.orders.create({ amount: 50000, currency: "INR" });
  say(`${order.id} is for ${order.amount} paise. The customer's card fails, and they pay by UPI.`);
  await emulator.pay(order.id, { fail: "insufficient_fund" });
  const { payment, checkout } = await emulator.pay(order.id, { method: "upi" });
  await verifyOrderSignature(checkout, emulator.clientOptions);

  say("The shop refunds 10000. The reply is lost, so the client sends it again.");
  emulator.faults.add({ operationId: "payments.refund", kind: "lose-reply" });
  await razorpay.payments.refund(payment.id, { amount: 10000 });
  say(`${(await razorpay.payments.get(payment.id)).amount_refunded} is refunded. A week passes.`);
  await emulator.clock.advance({ days: 7 });
  const { items } = await razorpay.settlements.list();
  say(`${items[0]?.amount} is settled, after the refund and a fee of ${payment.fee}.`);
  sayVerdict(checked);
}

const TOURS: Record<Provider, (options: ClientOptions & { baseUrl: string }) => Promise<string[]>> = {
  async razorpay(options) {
    const razorpay = mockClients.razorpay(options);
    const order = await razorpay.orders.create({ amount: 5000, currency: "INR" });
    const refund = await razorpay.payments.refund("pay_Nq4VbC7dMm3WyB", { amount: 100 });
    return [`orders.create: ${order.id} is ${order.status}`, `payments.refund: ${refund.id} is ${refund.status}`];
  },
  async "adobe-vipm"(options) {
    const adobe = mockClients["adobe-vipm"](options);
    const lines: string[] = [];
    for await (const order of adobe.orders.list("1004400271", { status: ["1000", "1002"] })) {
      lines.push(`orders.list: ${order.orderType} order ${order.orderId} has status ${order.status}`);
    }
    return lines;
  },
  async "revenue-monster"(options) {
    const { item } = await mockClients["revenue-monster"](options).customers.toggleStatus("1767225600123456789");
    return [`customers.toggleStatus: ${item.name} is now ${item.isActive ? "active" : "inactive"}`];
  },
};

console.log("A flow on the Razorpay emulator, in this process.");
await runFlow();

console.log("\nStarting three Prism mocks on loopback. They answer with the contracts' examples.");
const mocks = await startMocks(PROVIDERS, 0);
try {
  for (const [provider, baseUrl] of mocks.urls) {
    const checked = wrapFetch(fetch, { provider });
    console.log(`\n${provider}`);
    for (const line of await TOURS[provider]({ baseUrl, fetch: checked })) say(line);
    sayVerdict(checked);
  }
} finally {
  await mocks.stop();
}
