import { describe, expect, test } from "vitest";
import { RAZORPAY_MODES, refusal } from "../support/razorpay.js";
import { midnight, PRICE, startBilling } from "../support/subscriptions.js";

// The first cycle runs for 31 days from 15 January, so each day of it costs 1000.

describe.each(RAZORPAY_MODES)("%s", (mode) => {
  test("an update at once charges or refunds the difference for the days that are left", async () => {
    const { razorpay, ...billing } = await startBilling(mode);
    const id = await billing.started();
    await billing.advanceTo("2026-02-05");
    expect(await razorpay.subscriptions.update(id, { quantity: 3 })).toMatchObject({ quantity: 3, paid_count: 1 });
    const cheap = await billing.planFor(PRICE / 2);
    await razorpay.subscriptions.update(id, { plan_id: cheap.id, quantity: 1 });
    await billing.advanceTo("2026-02-15");
    expect(await billing.newStates()).toEqual(["updated", "updated", "charged"]);
    expect((await razorpay.payments.list()).items.reverse()).toMatchObject([
      { amount: PRICE, amount_refunded: 5000 },
      { amount: 20000, amount_refunded: 20000 },
      { amount: PRICE / 2, amount_refunded: 0 },
    ]);
  });

  test("an update at the end of the cycle can be read and withdrawn until then", async () => {
    const { razorpay, ...billing } = await startBilling(mode);
    const { subscriptions } = razorpay;
    const id = await billing.started();
    await subscriptions.update(id, { quantity: 9, schedule_change_at: "cycle_end" });
    expect((await subscriptions.cancelScheduledChanges(id)).has_scheduled_changes).toBe(false);
    expect(await refusal(subscriptions.getScheduledChanges(id))).toBe("400 No Pending update for this subscription.");

    const weekly = await billing.planFor(8000, { period: "weekly" });
    const change = { plan_id: weekly.id, remaining_count: 2 };
    await subscriptions.update(id, { ...change, schedule_change_at: "cycle_end" });
    const changed = { ...change, total_count: 3, end_at: midnight("2026-02-22") };
    expect(await subscriptions.getScheduledChanges(id)).toMatchObject(changed);
    expect(await subscriptions.get(id)).toMatchObject({
      plan_id: billing.plan.id,
      total_count: 12,
      has_scheduled_changes: true,
      change_scheduled_at: midnight("2026-02-15"),
    });
    await billing.advanceTo("2026-04-01");
    expect(await billing.newStates()).toEqual(["updated", "charged", "charged", "completed"]);
    expect((await billing.invoicesOf(id)).slice(1)).toMatchObject([
      { amount: 8000, paid_at: midnight("2026-02-15") },
      { amount: 8000, paid_at: midnight("2026-02-22") },
    ]);
  });
});

test("a plan with another length of cycle starts one now, less the unused days", async () => {
  const { razorpay, ...billing } = await startBilling("in process");
  const id = await billing.started({ total_count: 2 });
  await billing.advanceTo("2026-02-05");
  const yearly = await billing.planFor(300000, { period: "yearly" });
  const next = midnight("2027-02-05");
  expect(await razorpay.subscriptions.update(id, { plan_id: yearly.id })).toMatchObject({
    current_start: midnight("2026-02-05"),
    current_end: next,
    charge_at: next,
    end_at: next,
    remaining_count: 1,
  });
  await billing.advanceTo("2027-03-01");
  expect((await billing.invoicesOf(id)).map(({ amount_paid }) => amount_paid)).toEqual([PRICE, 290000, 300000]);
});

test("a trial's start and terms change with no charge", async () => {
  const { razorpay, ...billing } = await startBilling("in process");
  const id = await billing.started({ start_at: midnight("2026-02-01") });
  const start_at = midnight("2026-03-10");
  expect(await razorpay.subscriptions.update(id, { start_at, quantity: 2, remaining_count: 2 })).toMatchObject({
    charge_at: start_at,
    end_at: midnight("2026-04-10"),
    total_count: 2,
  });
  await billing.advanceTo("2026-03-11");
  expect(await billing.invoicesOf(id)).toMatchObject([{ amount: 2 * PRICE, paid_at: start_at }]);
});

test("an update that is refused changes nothing", async () => {
  const { razorpay, emulator, now, ...billing } = await startBilling("in process");
  const refused = (id, params) => refusal(razorpay.subscriptions.update(id, params));
  expect(await refused((await billing.subscribe()).id, { quantity: 2 })).toMatch("not in Authenticated or Active");
  expect(await refused(await billing.started({}, { method: "upi" }), { quantity: 2 })).toMatch("payment mode is UPI");

  const id = await billing.started();
  const before = await razorpay.subscriptions.get(id);
  const dollars = await billing.planFor(PRICE, { item: { name: "Tea", amount: PRICE, currency: "USD" } });
  expect(await refused(id, {})).toBe("400 Parameters to update can't be empty.");
  expect(await refused(id, { remaining_count: 0 })).toBe("400 The remaining count must be at least 1.");
  expect(await refused(id, { plan_id: dollars.id })).toMatch("currency of the subscription");
  expect(await refused(id, { plan_id: (await billing.planFor(PRICE + 49)).id })).toMatch("at least 50");
  expect(await refused(id, { start_at: now() + 9000 })).toMatch("501 subscriptions.update is not emulated with");
  await emulator.failCharges(id);
  expect(await refused(id, { quantity: 2 })).toMatch("charge for the difference failed");
  expect(await razorpay.subscriptions.get(id)).toEqual(before);
  expect(await billing.newEvents()).toEqual([]);
});
