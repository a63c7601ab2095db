import { describe, expect, test } from "vitest";
import { Random } from "../../../src/emulator/core/random.js";
import { readPage } from "../../support/docs.js";
import { collect, errorOf } from "../../support/server.js";
import { MODES, orderOf, refusal, startRevenueMonster } from "./support.js";

const [, RECIPE] = /### A payment that timed out\n.*?```ts\n(.*?)```/s.exec(readPage("docs/clients.md"));
const followRecipe = new (async () => {}).constructor("rm", "orderId", RECIPE);

describe.each(MODES)("%s", (mode) => {
  test("a quick pay takes each code and each order id once", async () => {
    const { emulator, rm, quickPay, events } = await startRevenueMonster(mode);
    const paid = await quickPay(2400, { authCode: "1001", terminalId: "till-2" });
    expect(paid).toMatchObject({ status: "SUCCESS", type: "QUICK_PAY", balanceAmount: 2400, terminalId: "till-2" });
    expect((await rm.transactions.get(paid.transactionId)).item).toEqual(paid);
    expect(await refusal(quickPay(2400, { authCode: "1001" }))).toBe("400 AUTH_CODE_USED");
    expect(await refusal(quickPay(2400, { order: orderOf(paid.order.id) }))).toBe("400 ORDER_ID_DUPLICATE");
    expect(await refusal(quickPay(2400, { loyalty: { type: "QRCODE" } }))).toMatch(/^501/);
    expect(await refusal(rm.transactions.get("1"))).toBe("404 TRANSACTION_NOT_FOUND");

    const again = { authCode: "1002", order: orderOf("again") };
    await emulator.failNextQuickPay("INSUFFICIENT_CARD_BALANCE");
    expect(await refusal(quickPay(0, again))).toBe("400 INSUFFICIENT_CARD_BALANCE");
    expect((await quickPay(0, again)).status).toBe("SUCCESS");
    expect((await rm.transactions.list()).items.map(({ order }) => order.id)).toEqual(["again", paid.order.id]);
    await emulator.webhooks.flush();
    expect(events).toEqual([]);
  });

  test.each([
    ["the wallet is silent", (emulator) => emulator.failNextQuickPay()],
    ["the reply is lost", (emulator) => emulator.faults.add({ operationId: "payments.quickPay", kind: "lose-reply" })],
    ["a 500 follows it", (emulator) => emulator.faults.add({ operationId: "payments.quickPay", kind: "fail-after" })],
  ])("the manual's recipe leaves one payment standing when %s", async (_, disturb) => {
    const { emulator, rm, quickPay } = await startRevenueMonster(mode);
    await disturb(emulator);
    expect((await errorOf(quickPay(0, { order: orderOf("first") }))).nextStep).toBe("look-up");
    await followRecipe(rm, "first");
    await quickPay(0, { order: orderOf("second") });
    const { items } = await rm.transactions.list();
    expect(items.map(({ order, status, balanceAmount }) => [order.id, status, balanceAmount])).toEqual([
      ["second", "SUCCESS", 4900],
      ["first", "REVERSED", 0],
    ]);
  });

  test("the manual's recipe finds nothing when the request was lost", async () => {
    const { emulator, rm, quickPay } = await startRevenueMonster(mode);
    await emulator.faults.add({ operationId: "payments.quickPay", kind: "lose-request" });
    await errorOf(quickPay(0, { order: orderOf("first") }));
    expect(await refusal(followRecipe(rm, "first"))).toBe("404 TRANSACTION_NOT_FOUND");
  });

  test("an undecided quick pay is ended by its payer, or reversed after 15 minutes", async () => {
    const { emulator, rm, quickPay, refund } = await startRevenueMonster(mode);
    const read = async (id) => (await rm.transactions.getByOrder(id)).item;
    for (const code of ["PASSWORD_REQUIRED", "PAYMENT_IN_PROCESS", "PAYMENT_TIMEOUT"]) {
      await emulator.failNextQuickPay(code);
      expect(await refusal(quickPay(0, { order: orderOf(code) }))).toBe(`400 ${code}`);
    }
    const waiting = await read("PAYMENT_TIMEOUT");
    expect(await refusal(refund(waiting, 100))).toBe("400 TRANSACTIN_STATUS_NOT_SUCCESS");
    await emulator.pay((await read("PASSWORD_REQUIRED")).transactionId);
    await emulator.pay((await read("PAYMENT_IN_PROCESS")).transactionId, { fail: true });
    await emulator.clock.advance({ minutes: 15 });
    const { items } = await rm.transactions.list();
    expect(items.map(({ status }) => status)).toEqual(["REVERSED", "FAILED", "SUCCESS"]);
    await expect(emulator.pay(waiting.transactionId)).rejects.toThrow("has ended as REVERSED");
  });

  test("a reversal works once, for 15 minutes, and not after a refund", async () => {
    const { emulator, rm, quickPay, refund } = await startRevenueMonster(mode);
    const [early, late, refunded] = [await quickPay(), await quickPay(), await quickPay()];
    const reverse = ({ order }) => rm.payments.reverse({ orderId: order.id });
    await refund(refunded, 1);
    await emulator.clock.advance({ minutes: 15 });
    expect((await reverse(early)).item).toMatchObject({ status: "REVERSED", updatedAt: "2026-01-15T10:15:00Z" });
    expect(await refusal(reverse(early))).toBe("400 FAILED_TO_REVERSE_ORDER");
    expect(await refusal(reverse(refunded))).toBe("400 FAILED_TO_REVERSE_ORDER");
    await emulator.clock.advance({ seconds: 1 });
    expect(await refusal(reverse(late))).toBe("400 EXCEED_TIME_FOR_REVERSE_TRANSACTION");
  });

  test("refunds add up to the payment, and no further", async () => {
    const { quickPay, refund } = await startRevenueMonster(mode);
    const paid = await quickPay(1000);
    expect(await refusal(refund(paid, 999, "FULL"))).toBe("400 REFUND_AMT_NOT_SAME_AS_TRANSACTION");
    expect(await refund(paid, 300)).toMatchObject({
      status: "PARTIAL_REFUNDED",
      balanceAmount: 700,
      finalAmount: 1000,
    });
    expect(await refusal(refund(paid, 701))).toBe("400 INSUFFICIENT_REFUND_AMOUNT");
    expect(await refusal(refund(paid, 1000, "FULL"))).toBe("400 INSUFFICIENT_REFUND_AMOUNT");
    expect(await refund(paid, 700)).toMatchObject({ status: "FULL_REFUNDED", balanceAmount: 0 });
    expect(await refusal(refund(paid, 1))).toBe("400 PAYMENT_FULLY_REFUNDED");
  });

  test("a payment that arrives between two pages shifts neither", async () => {
    const { rm, quickPay } = await startRevenueMonster(mode);
    for (const amount of [100, 200, 300]) await quickPay(amount);
    const first = await rm.transactions.list({ limit: 2 });
    await quickPay(400);
    const second = await rm.transactions.list({ limit: 2, cursor: first.meta.cursor });
    expect([...first.items, ...second.items].map(({ finalAmount }) => finalAmount)).toEqual([300, 200, 100]);
    expect(second.meta).toEqual({});
    expect(await refusal(rm.transactions.list({ cursor: "made-up" }))).toBe("400 VALIDATION_ERROR");
  });

  test("the reconciliation lists each day's money in ringgit", async () => {
    const { emulator, rm, quickPay, checkout, refund } = await startRevenueMonster(mode);
    const paid = await quickPay(1250);
    await rm.payments.reverse({ orderId: (await quickPay(700)).order.id });
    await emulator.pay((await checkout({ order: orderOf("web", 10) })).checkoutId, { method: "ALIPAY_CN" });
    await emulator.pay((await checkout()).checkoutId, { fail: true });
    await refund(paid, 5);
    await emulator.clock.advance({ days: 1 });
    await refund(paid, 245);
    const lines = async (params) =>
      (await collect(rm.payments.reconcile({ date: "2026-01-15", ...params }))).map((line) =>
        [line.transactionType, line.method, line.grossAmount, line.serviceFee, line.settlementAmount].join(" "),
      );
    const all = ["PAYMENT BOOST 12.50 -0.13 12.37", "PAYMENT ALIPAY 0.10 -0.00 0.10", "REFUND BOOST 0.05 -0.00 0.05"];
    expect(await lines()).toEqual(all);
    expect(await lines({ transactionType: "PAYMENT", method: ["BOOST"] })).toEqual([all[0]]);
    expect(await lines({ regions: ["CHINA"], methods: [] })).toEqual([all[1]]);
    expect(await lines({ date: "2026-01-16" })).toEqual(["REFUND BOOST 2.45 -0.00 2.45"]);
    expect(await lines({ date: "2026-01-17" })).toEqual([]);
  });
});

test.each([1, 2, 3])("a transaction's balance is its amount less its refunds, with seed %i", async (seed) => {
  const { emulator, rm, quickPay, checkout, refund } = await startRevenueMonster("in process", { seed });
  const random = new Random(seed);
  const model = [];
  const tally = { refunded: 0, refused: 0 };
  for (let step = 0; step < 80; step++) {
    const amount = 10 + random.below(500);
    const choice = model.length === 0 ? 0 : random.below(10);
    if (choice < 2) {
      const paid = choice
        ? (await emulator.pay((await checkout({ order: orderOf(`web-${step}`, amount) })).checkoutId)).transaction
        : await quickPay(amount);
      model.unshift({ transactionId: paid.transactionId, amount, refunded: 0 });
      continue;
    }
    const entry = model[random.below(model.length)];
    const left = entry.amount - entry.refunded;
    const asked = [entry.amount, left || 1, left + 1][choice - 2] ?? 1 + random.below(150);
    const kind = ["lose-reply", "fail-after", "lose-request"][random.below(12)];
    if (kind) emulator.faults.add({ operationId: "payments.refund", kind });
    const outcome = await refund(entry, asked, choice === 2 ? "FULL" : "PARTIAL").catch(() => undefined);
    const isAllowed = asked <= left && kind !== "lose-request";
    if (isAllowed) entry.refunded += asked;
    tally[isAllowed ? "refunded" : "refused"]++;
    expect(outcome?.balanceAmount).toBe(isAllowed && !kind ? left - asked : undefined);
  }
  expect(Math.min(tally.refunded, tally.refused)).toBeGreaterThan(10);

  const lines = await collect(rm.payments.reconcile({ date: "2026-01-15", transactionType: "REFUND" }));
  const reported = (id) =>
    lines.reduce((sum, line) => sum + (line.transactionId === id ? Math.round(line.grossAmount * 100) : 0), 0);
  const stored = await collect(rm.transactions.list({ limit: 7 }));
  expect(
    stored.map(({ transactionId: id, balanceAmount, status }) => [id, balanceAmount, reported(id), status]),
  ).toEqual(
    model.map(({ transactionId, amount, refunded }) => [
      transactionId,
      amount - refunded,
      refunded,
      { 0: "SUCCESS", [amount]: "FULL_REFUNDED" }[refunded] ?? "PARTIAL_REFUNDED",
    ]),
  );
});
