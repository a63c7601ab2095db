import { describe, expect, test } from "vitest";
import { createAdobeVipm } from "../../../src/providers/adobe-vipm/index.js";
import { collect } from "../../support/server.js";
import { MODES } from "../support/harness.js";
import { orderOf, startAdobe } from "./support.js";

/** Places an order as a careful caller does, by following each error's `nextStep`. It gives the steps that it took. */
async function placeOnce(adobe, customerId, body, options) {
  const steps = [];
  let { idempotencyKey } = options;
  while (steps.length < 5) {
    const error = await adobe.orders.create(customerId, body, { ...options, idempotencyKey }).then(
      () => undefined,
      (thrown) => thrown,
    );
    if (!error) return steps;
    steps.push(error.nextStep);
    if (error.nextStep === "correct") return steps;
    if (error.nextStep === "retry") {
      idempotencyKey = error.idempotencyKey;
      continue;
    }
    const orders = await collect(adobe.orders.list(customerId));
    if (orders.some((order) => order.externalReferenceId === body.externalReferenceId)) return steps;
    idempotencyKey = undefined;
  }
  return steps;
}

// Each fault, with the step that it leads to under a random key, and under the caller's own if that differs.
const FAULTS = [
  [{ kind: "lose-request" }, "retry"],
  [{ kind: "hang" }, "retry"],
  [{ kind: "lose-reply" }, "retry"],
  [{ kind: "refuse" }, "look-up"],
  [{ kind: "refuse", status: 429 }, "retry", "look-up"],
  [{ kind: "fail-after" }, "look-up"],
];

describe.each(MODES)("%s", (mode) => {
  test.each(FAULTS)("an order is placed once under %o", async (fault, step, stepWithOwnKey = step) => {
    const { adobe, emulator, customerId, seats } = await startAdobe(mode);
    await adobe.health.pingAuthenticated();
    const options = { maxRetries: 0, timeoutMs: fault.kind === "hang" ? 300 : undefined };
    const run = async (externalReferenceId, idempotencyKey) => {
      await emulator.faults.add({ operationId: "orders.create", ...fault });
      const body = orderOf("NEW", [3], { externalReferenceId });
      return (await placeOnce(adobe, customerId, body, { ...options, idempotencyKey }))[0];
    };
    expect([await run("PO-1"), await run("PO-2", "own-key")]).toEqual([step, stepWithOwnKey]);
    await emulator.clock.advance({ minutes: 1 });
    const { items } = await adobe.orders.list(customerId);
    expect(items.map((order) => order.externalReferenceId)).toEqual(["PO-2", "PO-1"]);
    expect(await seats()).toEqual([6]);
  });

  test("the client's own retry of a lost reply gets the first order back", async () => {
    const { adobe, emulator, customerId, place } = await startAdobe(mode);
    await emulator.faults.add({ operationId: "orders.create", kind: "lose-reply" });
    const order = await place("NEW", [3]);
    expect((await adobe.orders.list(customerId)).items).toEqual([order]);
  });

  test("a return whose reply was lost is repeated days later by another process, and returns once", async () => {
    const { adobe, emulator, clientOptions, customerId, buy, seats } = await startAdobe(mode);
    const body = orderOf("RETURN", [2], { referenceOrderId: (await buy(5)).orderId });
    await emulator.faults.add({ operationId: "orders.create", kind: "lose-reply" });
    const { idempotencyKey } = await adobe.orders.create(customerId, body, { maxRetries: 0 }).catch((error) => error);
    await emulator.clock.advance({ days: 3 });
    await createAdobeVipm(clientOptions).orders.create(customerId, body, { idempotencyKey });
    await emulator.clock.advance({ minutes: 1 });
    expect(await seats()).toEqual([3]);
  });
});
