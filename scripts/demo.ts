// Starts the mocks, calls each provider through its client, and checks those exchanges against the contracts.
import { formatReport, type Provider, wrapFetch } from "../src/check/index.js";
import { PROVIDERS } from "../src/contract/providers.js";
import { startMocks } from "../src/mock/start.js";
import type { ClientOptions } from "../src/runtime/options.js";
import { mockClients } from "./lib/mock-clients.js";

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

console.log("Starting three Prism mocks on loopback. They answer with the contracts' examples.");
const mocks = await startMocks(PROVIDERS, 0);
try {
  for (const [provider, baseUrl] of mocks.urls) {
    const checked = wrapFetch(fetch, { provider });
    const lines = await TOURS[provider]({ baseUrl, fetch: checked });
    const report = checked.report();
    console.log(`\n${provider}\n  ${[...lines, formatReport(report).trimEnd()].join("\n  ")}`);
    if (report.findings.length > 0 || report.checked === 0) process.exitCode = 1;
  }
} finally {
  await mocks.stop();
}
