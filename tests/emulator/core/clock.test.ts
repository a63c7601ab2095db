import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { Clock, DAY } from "../../../src/emulator/core/clock.js";
import { LIMITS } from "../../../src/emulator/core/limits.js";
import { createRazorpayEmulator, EmulatorError } from "../../../src/emulator/index.js";
import { createRazorpay } from "../../../src/providers/razorpay/index.js";
import { NOW } from "../support/harness.js";

const settled = () => undefined;

test("tasks run in order of time, then of setting, each at its own time", async () => {
  const task = fc.record({ at: fc.nat(30), cancelled: fc.boolean() });
  const property = fc.asyncProperty(fc.array(task, { maxLength: 60 }), fc.nat(30), async (tasks, end) => {
    const clock = new Clock(0);
    const ran = [];
    for (const [index, { at, cancelled }] of tasks.entries()) {
      const cancel = clock.at(at, () => ran.push([clock.now(), index]));
      if (cancelled) cancel();
    }
    await clock.advance(end, settled);
    const due = tasks.flatMap(({ at, cancelled }, index) => (cancelled || at > end ? [] : [[at, index]]));
    expect(ran).toEqual(due.sort((a, b) => a[0] - b[0]));
    expect(clock.now()).toBe(end);
  });
  await fc.assert(property, { seed: 1 });
});

test("an advance with too much work stops where it is, and the next goes on", async () => {
  const clock = new Clock(0);
  const tick = () => clock.after(1, tick);
  tick();
  await expect(clock.advance(DAY, settled)).rejects.toThrow("advance again");
  expect(clock.now()).toBe(LIMITS.advanceSteps);
  await clock.advance(5, settled);
  expect(clock.now()).toBe(LIMITS.advanceSteps + 5);
});

test("a running clock runs its tasks though nobody calls, and keeps what it was advanced by", async () => {
  const clock = new Clock(undefined);
  const task = vi.fn();
  clock.after(DAY + 30, task);
  await clock.advance(DAY - 10_000, settled);
  expect(task).not.toHaveBeenCalled();
  await clock.advance(10_000, settled);
  await vi.waitFor(() => expect(task).toHaveBeenCalledOnce(), 10_000);
  expect(Math.round((clock.now() - Date.now()) / DAY)).toBe(1);
});

test("advances that overlap add up", async () => {
  const { clock } = createRazorpayEmulator({ now: NOW });
  await Promise.all([clock.advance({ days: 1, hours: 2 }), clock.advance({ minutes: 3, seconds: 4.5 })]);
  expect(clock.now().toISOString()).toBe("2026-01-16T12:03:04.500Z");
});

test.each([
  [{ days: -1 }, "days: must be >= 0"],
  [{ days: 2, hours: -1 }, "hours: must be >= 0"],
  [{ days: 365_000 }, "10 years at most"],
  [{ seconds: Number.POSITIVE_INFINITY }, /seconds|10 years/],
  [{ seconds: Number.NaN }, "seconds"],
  [{ days: "1" }, "days: expected number"],
  [{ months: 1 }, "months"],
  [5000, "expected object"],
])("an advance of %o is refused, and moves nothing", async (duration, words) => {
  const { clock } = createRazorpayEmulator({ now: NOW });
  const advance = clock.advance(duration);
  await expect(advance).rejects.toThrow(EmulatorError);
  await expect(advance).rejects.toThrow(words);
  expect(clock.now()).toEqual(new Date(NOW));
});

test("a test's fake timers stall nothing", async ({ onTestFinished }) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const emulator = createRazorpayEmulator({ webhook: { handler: () => new Response() } });
  const order = await createRazorpay(emulator.clientOptions).orders.create({ amount: 100, currency: "INR" });
  await emulator.pay(order.id);
  expect(emulator.webhooks.deliveries).toHaveLength(3);
});
