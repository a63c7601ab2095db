import { describe, expect, test } from "vitest";
import { collect, errorOf } from "../../support/server.js";
import { MODES, PERSON, refusal, startRevenueMonster } from "./support.js";

const daysOf = (orders) => orders.map(({ recurringReference }) => recurringReference);

describe.each(MODES)("%s", (mode) => {
  test("a tokenized customer is charged only while they have a card and are active", async () => {
    const { emulator, rm, tokenized, events, refund } = await startRevenueMonster(mode);
    const { id, isActive, paymentUrl } = await tokenized({ productName: "Beans" });
    expect([isActive, new URL(paymentUrl).pathname]).toEqual([false, `/_pay/${id}`]);
    const charge = (params) => rm.customers.createOrder(id, { currency: "MYR", amount: 300, ...params });
    for (const call of [rm.customers.get, rm.customers.toggleStatus, rm.customers.listOrders, () => charge()]) {
      expect(await refusal(call(id))).toBe("400 INVALID_REQUEST");
    }

    const bound = await emulator.bindCard(id);
    expect(bound).toMatchObject({ ...PERSON, isActive: true, label: "411111******1111" });
    expect((await rm.customers.get(id)).item).toEqual(bound);
    await expect(emulator.bindCard(id)).rejects.toThrow("has bound a card already");
    await expect(emulator.bindCard("1")).rejects.toThrow('No customer has the id "1"');

    const { item: paid } = await charge();
    expect(paid).toMatchObject({ status: "SUCCESS", type: "RECURRING_PAYMENT", order: { title: "Beans" } });
    await emulator.failCharges(id);
    const { item: declined } = await charge({ amount: 500, title: "Extra" });
    expect(declined).toMatchObject({ status: "FAILED", balanceAmount: 0, order: { title: "Extra" } });

    await emulator.clock.advance({ hours: 1 });
    const toggled = (await rm.customers.toggleStatus(id)).item;
    expect(toggled).toEqual({ ...bound, isActive: false, updatedAt: "2026-01-15T11:00:00Z" });
    expect(await refusal(charge())).toBe("400 INVALID_REQUEST");
    expect((await rm.customers.toggleStatus(id)).item.isActive).toBe(true);

    const { items } = await rm.customers.listOrders(id);
    expect(items).toMatchObject([
      { id: paid.order.id.replace(/R0$/, ""), transactionId: paid.transactionId, status: "SUCCESS", amount: 300 },
      { transactionId: declined.transactionId, status: "FAILED", amount: 500, recurringCustomerId: id },
    ]);
    expect(events).toMatchObject([{ eventType: "RECURRING_PAYMENT", data: { customerId: id, amount: 300 } }]);
    expect((await rm.transactions.getByOrder(events[0].data.orderId)).item).toEqual(paid);
    expect((await refund(paid, 300, "FULL")).status).toBe("FULL_REFUNDED");
  });

  test("a schedule goes on after a decline, skips while inactive, and ends after its repetitions", async () => {
    const { emulator, rm, recurring, events } = await startRevenueMonster(mode);
    const schedule = { recurringInterval: "WEEKLY", recurringTarget: "1", recurringRepetition: 4 };
    const customer = await recurring(schedule);
    const { id } = customer;
    expect(customer).toMatchObject({ ...schedule, amount: 120, recurringPayment: { ...schedule, amount: 120 } });
    await emulator.clock.advance({ days: 7 });
    expect(await rm.recurringPayments.listOrders(id)).toEqual({ items: [], code: "SUCCESS", meta: {} });

    await emulator.bindCard(id);
    await emulator.failCharges(id, 1);
    await emulator.clock.advance({ days: 7 });
    await rm.customers.toggleStatus(id);
    await emulator.clock.advance({ days: 14 });
    await rm.customers.toggleStatus(id);
    await emulator.clock.advance({ days: 365 });

    const orders = await rm.recurringPayments.listOrders(id);
    expect(orders.items.map(({ createdAt, status }) => `${createdAt} ${status}`)).toEqual([
      "2026-01-22T10:00:00Z SUCCESS",
      "2026-01-26T00:00:00Z FAILED",
      "2026-02-16T00:00:00Z SUCCESS",
      "2026-02-23T00:00:00Z SUCCESS",
    ]);
    expect(await rm.customers.listOrders(id)).toEqual(orders);
    expect(events.map(({ data }) => data.createdAt.slice(5, 10))).toEqual(["01-22", "02-16", "02-23"]);
  });

  test.each([
    ["refuse", {}, false],
    ["refuse", { status: 429 }, true],
    ["lose-request", {}, false],
    ["hang", {}, false],
    ["lose-reply", {}, true],
    ["fail-after", {}, true],
  ])("under the fault %s %j, a toggle flips at most once", async (kind, details, flips) => {
    const { emulator, rm, tokenized } = await startRevenueMonster(mode);
    const { id } = await emulator.bindCard((await tokenized()).id);
    await emulator.faults.add({ operationId: "customers.toggleStatus", kind, ...details });
    const toggle = rm.customers.toggleStatus(id, {}, kind === "hang" ? { timeoutMs: 300 } : {});
    if (details.status === 429) await toggle;
    else expect((await errorOf(toggle)).nextStep).toBe("look-up");
    expect((await rm.customers.get(id)).item.isActive).toBe(!flips);
  });
});

test.each([
  ["DAILY", "", ["20280116", "20280117"]],
  ["WEEKLY", "0", ["20280116", "20280123"]],
  ["WEEKLY", "6", ["20280122", "20280129"]],
  ["MONTHLY", "15", ["20280215", "20280315"]],
  ["MONTHLY", "28", ["20280128", "20280228"]],
  ["MONTHLY", "0", ["20280201", "20280301"]],
  ["MONTHLY", "-1", ["20280131", "20280229"]],
])("%s on %j charges at binding, and then on %j", async (recurringInterval, recurringTarget, days) => {
  const { emulator, rm, recurring } = await startRevenueMonster("in process", { now: "2028-01-15T00:00:00Z" });
  const { id } = await recurring({ recurringInterval, recurringTarget, recurringRepetition: 3 });
  await emulator.bindCard(id);
  await emulator.clock.advance({ days: 100 });
  expect(daysOf((await rm.customers.listOrders(id)).items)).toEqual(["20280115", ...days]);
});

test("a schedule without repetitions has no end, and its orders come in pages", async () => {
  const { emulator, rm, recurring, events } = await startRevenueMonster("in process");
  const { id } = await emulator.bindCard((await recurring({ recurringInterval: "DAILY", notifyUrl: "" })).id);
  await emulator.clock.advance({ days: 120 });
  expect((await rm.customers.listOrders(id)).items).toHaveLength(100);
  const days = daysOf(await collect(rm.recurringPayments.listOrders(id)));
  expect([days.length, new Set(days).size, days.at(-1)]).toEqual([121, 121, "20260515"]);
  expect(events).toEqual([]);
});

test.each([
  { recurringInterval: "WEEKLY", recurringTarget: "7" },
  { recurringInterval: "WEEKLY", recurringTarget: "-1" },
  { recurringInterval: "MONTHLY" },
  { recurringInterval: "DAILY", redirectUrl: "" },
])("a customer with %j is refused", async (params) => {
  const { recurring } = await startRevenueMonster("in process");
  expect(await refusal(recurring(params))).toBe("400 VALIDATION_ERROR");
});
