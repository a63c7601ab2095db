import { describe, expect, test } from "vitest";
import { operationsOf } from "../../src/contract/endpoints.js";
import { loadContract, PROVIDERS } from "../../src/contract/providers.js";

describe.each(PROVIDERS)("%s", (provider) => {
  const operations = operationsOf(loadContract(provider));

  test("each write that is not safe to repeat names a method to call, or says that there is none", () => {
    const writes = operations.filter(({ spec }) => spec["x-retry"] !== "safe" && !spec["x-read-only"]);
    expect(writes.length).toBeGreaterThan(10);
    const silent = writes.filter(({ spec }) => {
      const hint = spec["x-recovery"] ?? "";
      return !operations.some(({ id }) => hint.includes(`\`${id}\``)) && !hint.startsWith("No call ");
    });
    expect(silent.map(({ id }) => id)).toEqual([]);
  });
});

test("a payout's hint says how long its key lasts, and what to look for", () => {
  const payout = operationsOf(loadContract("razorpay")).find(({ id }) => id === "payouts.create");
  expect(payout.spec["x-recovery"]).toMatch(/7 days.*`reference_id`.*`payouts\.list`/);
});
