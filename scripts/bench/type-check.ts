import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { operationsOf } from "../../src/contract/endpoints.js";
import { loadContract } from "../../src/contract/providers.js";
import { binOf } from "../lib/tools.js";
import { interleaved, type Row, SCRATCH, timed } from "./measure.js";

const ID = '"id"';
const NOTES = '{ notes: { batch: "7" } }';

/** Twenty calls whose arguments suit both clients. */
const CALLS: Record<string, string> = {
  "customers.create": '{ name: "Lotus Tea", email: "accounts@lotus-tea.example" }',
  "customers.get": ID,
  "customers.list": "{ count: 5 }",
  "orders.create": '{ amount: 5000, currency: "INR" }',
  "orders.get": ID,
  "orders.list": "{ count: 5 }",
  "orders.update": `${ID}, ${NOTES}`,
  "orders.listPayments": ID,
  "payments.get": ID,
  "payments.list": "{ count: 5 }",
  "payments.refund": `${ID}, { amount: 100 }`,
  "refunds.get": ID,
  "refunds.update": `${ID}, ${NOTES}`,
  "paymentLinks.get": ID,
  "paymentLinks.cancel": ID,
  "subscriptions.create": '{ plan_id: "plan", total_count: 12 }',
  "subscriptions.get": ID,
  "invoices.get": ID,
  "plans.get": ID,
  "settlements.get": ID,
};

export async function typeCheckRows(): Promise<Row[]> {
  const operations = operationsOf(loadContract("razorpay"));
  const write = (name: string, setup: string, methodOf: (id: string) => string | undefined): void => {
    const calls = Object.entries(CALLS).map(([id, args]) => `console.log(await client.${methodOf(id)}(${args}));`);
    writeFileSync(join(SCRATCH, `${name}.ts`), [setup, ...calls].join("\n"));
  };
  write(
    "ours",
    'import { createRazorpay } from "commerce-contracts/razorpay"; const client = createRazorpay({ keyId: "a", keySecret: "b" });',
    (id) => id,
  );
  write(
    "theirs",
    'import Razorpay from "razorpay"; const client = new Razorpay({ key_id: "a", key_secret: "b" });',
    (id) => operations.find((operation) => operation.id === id)?.spec["x-sdk-methods"]?.[0],
  );
  const tsc = [
    binOf("typescript", "tsc"),
    "--noEmit",
    "--strict",
    "--skipLibCheck",
    "--module",
    "nodenext",
    "--types",
    "node",
  ];
  const times = await interleaved(
    5,
    ["ours", "theirs"],
    async (name) => (await timed(process.execPath, [...tsc, join(SCRATCH, `${name}.ts`)])).ms,
  );
  return [
    {
      what: "Type-checking a file with 20 calls",
      unit: "ms",
      ours: times.ours,
      peer: { name: "`razorpay`", samples: times.theirs },
      limit: 2,
    },
  ];
}
