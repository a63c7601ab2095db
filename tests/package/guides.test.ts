// The guides' code is taken from their Markdown, compiled against the packed package, and run. Each guide's own program
// must print what its comments say. The other tests try the same code on what the prose claims.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { filesOf } from "../support/docs.js";
import { newFolder, removeFolder, writeFiles } from "../support/files.js";
import { must, typeErrors, unpackInto } from "../support/package.js";

const WITH_PROGRAM = [
  "take-a-payment",
  "handle-webhooks",
  "recover-a-write",
  "adobe-orders",
  "revenue-monster-customers",
];
const FAULTS = ["refuse", "lose-request", "lose-reply", "fail-after"];
const tookEffect = (kind) => kind === "lose-reply" || kind === "fail-after";
const SEEDS = Array.from({ length: 10 }, (_, seed) => seed);

const project = newFolder();
const load = (file) => import(pathToFileURL(join(project, file)).href);
let packed = null;

beforeAll(async () => {
  for (const guide of [...WITH_PROGRAM, "test-a-subscription"]) writeFiles(join(project, guide), filesOf(guide));
  writeFiles(project, {
    "package.json": { type: "module" },
    "packed.js": `export * from "commerce-contracts/emulator";
      export { createRazorpay } from "commerce-contracts/razorpay";
      export { createAdobeVipm } from "commerce-contracts/adobe-vipm";
      export { createRevenueMonster } from "commerce-contracts/revenue-monster";`,
  });
  await unpackInto(project, ["@types/node"]);
  const options = { noEmit: false, types: ["node"], skipLibCheck: true, noUncheckedIndexedAccess: true };
  expect(await typeErrors(project, options)).toBe("");
  packed = await load("packed.js");
});
afterAll(() => removeFolder(project));

function startRazorpay(options) {
  const emulator = packed.createRazorpayEmulator(options);
  const razorpay = packed.createRazorpay({ ...emulator.clientOptions, maxRetries: 0 });
  async function pay(params, how) {
    const order = await razorpay.orders.create({ amount: 50000, currency: "INR", ...params });
    return { order, ...(await emulator.pay(order.id, how)) };
  }
  return { emulator, razorpay, pay };
}

test.each(WITH_PROGRAM)("%s prints what its comments say", async (guide) => {
  const promised = [...filesOf(guide)["try.ts"].matchAll(/^console\.log\(.*; \/\/ (.*\n)/gm)].map(([, line]) => line);
  expect(promised.length).toBeGreaterThan(1);
  const env = { FORCE_COLOR: "0" };
  expect(await must(process.execPath, [`${guide}/try.js`], { cwd: project, env })).toBe(promised.join(""));
});

test("the test of a subscription's year passes", async () => {
  const args = ["--test-reporter=tap", "test-a-subscription/year.test.js"];
  expect(await must(process.execPath, args, { cwd: project })).toContain("# pass 1\n# fail 0\n");
});

test("Razorpay's Node SDK pays an order on the emulator", async () => {
  const server = await packed.createRazorpayEmulator().listen();
  onTestFinished(server.close);
  const program = filesOf("razorpay-sdks")["node-sdk.cjs"].replace("http://127.0.0.1:4100", server.url);
  expect(program).toContain(server.url);
  expect(await must(process.execPath, ["-e", program])).toBe("paid\n");
});

test("a payment counts only while it is captured, and only with its signature", async () => {
  const { isPaid } = await load("take-a-payment/payments.js");
  const { emulator, razorpay, pay } = startRazorpay();
  const { order, payment, checkout } = await pay({ payment_capture: false });
  const check = (fields) => isPaid(razorpay, emulator.clientOptions.keySecret, order.id, fields);
  expect(await check(checkout)).toBe(false);
  await razorpay.payments.capture(payment.id, { amount: 50000, currency: "INR" });
  expect(await check(checkout)).toBe(true);
  for (const fields of [null, {}, { ...checkout, razorpay_signature: "0".repeat(64) }])
    await expect(check(fields)).rejects.toMatchObject({ name: "SignatureError" });
  await razorpay.payments.refund(payment.id);
  expect(await check(checkout)).toBe(false);
});

describe("the webhook handler", () => {
  test.each(SEEDS)("keeps true books in disorder, with a store that fails now and then (seed %i)", async (seed) => {
    const { handleWebhook } = await load("handle-webhooks/webhooks.js");
    const [paid, ledger] = [new Set(), new Map()];
    let writes = 0;
    const shaky = (write) => async (id, amount) => {
      if (writes++ % 3 === 0) throw new Error("The database is away");
      write(id, amount);
    };
    const store = { markPaid: shaky((id) => paid.add(id)), addToLedger: shaky((id, sum) => ledger.set(id, sum)) };
    const handler = (request) => handleWebhook(request, "secret", store);
    const { emulator, razorpay, pay } = startRazorpay({ seed, webhook: { secret: "secret", handler, disorder: true } });

    const [prompt, late] = [await pay(), await pay({ amount: 7000 }, { late: true })];
    const uncaptured = await pay({ payment_capture: false });
    await pay({}, { fail: true });
    const refunds = [await razorpay.payments.refund(prompt.payment.id, { amount: 100 })];
    refunds.push(await razorpay.payments.refund(prompt.payment.id));
    await emulator.clock.advance({ days: 7 });

    expect((await razorpay.payments.get(uncaptured.payment.id)).status).toBe("refunded");
    expect(paid).toEqual(new Set([prompt.order.id, late.order.id]));
    expect(Object.fromEntries(ledger)).toEqual({
      [prompt.payment.id]: 50000,
      [late.payment.id]: 7000,
      [refunds[0].id]: -100,
      [refunds[1].id]: -49900,
    });
  });

  test("answers 400 to events under another secret", async () => {
    const { handleWebhook } = await load("handle-webhooks/webhooks.js");
    const handler = (request) => handleWebhook(request, "secret", {});
    const { emulator, pay } = startRazorpay({ webhook: { secret: "another", handler } });
    await pay();
    expect(new Set(emulator.webhooks.deliveries.map(({ status }) => status))).toEqual(new Set([400]));
  });
});

test("a member's old events, sent again newest first, change nothing", async () => {
  const { memberHandler } = await load("test-a-subscription/members.js");
  const members = new Map();
  const handler = (request) => memberHandler(razorpay, "secret", members)(request);
  const { emulator, razorpay } = startRazorpay({ now: "2026-01-15T10:00:00Z", webhook: { secret: "secret", handler } });
  const item = { name: "Tea", amount: 100, currency: "INR" };
  const plan = await razorpay.plans.create({ period: "monthly", interval: 1, item });
  const { id } = await razorpay.subscriptions.create({ plan_id: plan.id, total_count: 3 });
  members.set(id, { paidUntil: 0 });
  await emulator.pay(id);
  await emulator.clock.advance({ days: 60 });
  for (const delivery of emulator.webhooks.deliveries.toReversed()) await emulator.webhooks.resend(delivery.id);
  expect(members.get(id)).toEqual({ status: "completed", paidUntil: Date.parse("2026-04-15T00:00+05:30") / 1000 });
});

test("a capture stays in doubt if its look-up fails, and is found when it is sent again", async () => {
  const { capture } = await load("recover-a-write/writes.js");
  const { emulator, razorpay, pay } = startRazorpay();
  const { payment } = await pay({ payment_capture: false });
  emulator.faults.add({ operationId: "payments.capture", kind: "lose-reply" });
  emulator.faults.add({ operationId: "payments.get", kind: "refuse" });
  expect(await capture(razorpay, payment.id, 50000)).toMatchObject({
    state: "in-doubt",
    error: { operationId: "payments.capture", message: expect.stringContaining("payments.get") },
  });
  expect((await capture(razorpay, payment.id, 50000)).state).toBe("done");
});

test("a credit note is never refunded a second time with another amount", async () => {
  const { refund } = await load("recover-a-write/writes.js");
  const { razorpay, pay } = startRazorpay();
  const note = { id: 1, paymentId: (await pay()).payment.id, amount: 100 };
  await refund(razorpay, note);
  expect((await refund(razorpay, { ...note, amount: 200 })).state).toMatch(/^(refused|in-doubt)$/);
  expect((await razorpay.payments.get(note.paymentId)).amount_refunded).toBe(100);
});

describe.each(FAULTS)("under the fault %s", (kind) => {
  test("a capture is done only if it took effect, and a refund is made once", async () => {
    const { capture, refund } = await load("recover-a-write/writes.js");
    const { emulator, razorpay, pay } = startRazorpay();
    const [held, { payment }] = [await pay({ payment_capture: false }), await pay()];
    for (const operationId of ["payments.capture", "payments.refund"]) emulator.faults.add({ operationId, kind });
    expect((await capture(razorpay, held.payment.id, 50000)).state).toBe(tookEffect(kind) ? "done" : "in-doubt");

    const note = { id: 1, paymentId: payment.id, amount: 100 };
    expect(await refund(razorpay, note)).toMatchObject({ state: "retry", error: { idempotencyKey: "credit-note-1" } });
    expect((await refund(razorpay, note)).state).toBe("done");
    expect((await razorpay.payments.get(payment.id)).amount_refunded).toBe(100);
  });

  test("an Adobe order is found only if it was placed, even a year on, and a retry does not double it", async () => {
    const { placeOrder, findOrder } = await load("adobe-orders/orders.js");
    const emulator = packed.createAdobeVipmEmulator({ now: "2026-01-15T10:00:00Z" });
    const adobe = packed.createAdobeVipm({ ...emulator.clientOptions, maxRetries: 0 });
    const purchase = { ...emulator.sample, id: "PO-2", quantity: 3, createdAt: emulator.clock.now() };
    await placeOrder(adobe, { ...purchase, id: "PO-1" });
    emulator.faults.add({ operationId: "orders.create", kind });
    const { nextStep, idempotencyKey } = await placeOrder(adobe, purchase).catch((error) => error);
    expect(nextStep).toBe(kind.startsWith("lose") ? "retry" : "look-up");
    if (nextStep === "retry") await placeOrder(adobe, purchase, idempotencyKey);

    await emulator.clock.advance({ days: 400 });
    const isPlaced = kind !== "refuse";
    expect((await findOrder(adobe, purchase))?.externalReferenceId).toBe(isPlaced ? "PO-2" : undefined);
    expect((await adobe.subscriptions.list(purchase.customerId)).items[0].currentQuantity).toBe(isPlaced ? 6 : 3);
  });

  test("a Revenue Monster charge is in doubt, and is found only if it was made", async () => {
    const { charge, findUnsettled } = await load("revenue-monster-customers/charges.js");
    const emulator = packed.createRevenueMonsterEmulator();
    const rm = packed.createRevenueMonster(emulator.clientOptions);
    const { storeId } = emulator.sample;
    const params = { storeId, email: "billing@shop.example", redirectUrl: "https://shop.example/" };
    const { id } = (await rm.tokenizedPayments.create(params)).item;
    await expect(charge(rm, id, 100)).rejects.toMatchObject({ nextStep: "correct" });
    await emulator.bindCard(id);
    const { transactionId } = await charge(rm, id, 100);
    emulator.faults.add({ operationId: "customers.createOrder", kind });
    expect(await charge(rm, id, 200)).toEqual({ state: "in-doubt" });
    const found = await findUnsettled(rm, id, new Set([transactionId]));
    expect(found.map(({ order }) => order.amount)).toEqual(tookEffect(kind) ? [200] : []);
  });
});
