import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { drop, fail, json, serve, stall, stallInBody } from "../support/server.js";

const SEED = "2026";
const CALLS = 1200;
const AT_ONCE = 100;

/** Picks by the seed and a label alone, so that a run does not depend on the order in which requests arrive. */
const pick = (choices, label) =>
  choices[
    createHash("sha256")
      .update(SEED + label)
      .digest()
      .readUInt32BE() % choices.length
  ];

/** Whether the server acts, and how it then answers. `stored` marks an answer that Adobe would replay. */
const FATES = [
  ...Array(6).fill({ acts: true }),
  { acts: false, answer: drop },
  { acts: true, answer: drop },
  { acts: false, answer: stall },
  { acts: true, answer: stall },
  { acts: true, answer: stallInBody },
  { acts: false, answer: fail(429) },
  { acts: false, answer: fail(401) },
  { acts: false, answer: fail(503), stored: true },
  { acts: true, answer: fail(500), stored: true },
];

test("under faults, no write takes effect twice, and none takes effect unannounced", async () => {
  const attempts = new Map();
  const effects = new Map();
  const replies = new Map();
  const server = await serve((response, { method, headers }) => {
    const call = headers["x-call"];
    attempts.set(call, (attempts.get(call) ?? 0) + 1);
    const { acts, answer, stored } = pick(FATES, `${call}/${attempts.get(call)}`);
    const key = headers["x-refund-idempotency"] ?? headers["x-correlation-id"];
    const success = json({ call });
    if (acts && !replies.has(key) && method !== "GET") effects.set(call, (effects.get(call) ?? 0) + 1);
    // Razorpay remembers what a key did. Adobe remembers what it answered, errors too.
    const isReplayed = stored && headers["x-correlation-id"];
    if (key && !replies.has(key) && (acts || isReplayed)) replies.set(key, isReplayed ? answer : success);
    (answer ?? replies.get(key) ?? success)(response);
  });

  const limits = { timeoutMs: 700 };
  const [razorpay, adobe, rm] = [server.razorpay(limits), server.adobe(limits), server.rm(limits)];
  const KINDS = Object.entries({
    "read safe": (options) => razorpay.orders.get("order_1", {}, options),
    "read Adobe": (options) => adobe.orders.get("1", "2", {}, options),
    "write never": (options) => razorpay.orders.create({ amount: 100, currency: "INR" }, options),
    "write keyed": (options) => razorpay.payments.refund("pay_1", { amount: 100 }, options),
    "write Adobe": (options) => adobe.orders.create("1", { orderType: "NEW" }, options),
    "write toggle": (options) => rm.customers.toggleStatus("1", {}, options),
  });
  const results = [];
  let next = 0;
  const worker = async () => {
    while (next < CALLS) {
      const call = String(next++);
      const [kind, send] = pick(KINDS, call);
      const ending = await send({ headers: { "x-call": call } }).then(
        (body) => ({ body }),
        (error) => ({ error }),
      );
      results.push({ call, kind, ...ending });
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, worker));

  const writes = results.filter(({ kind }) => kind.startsWith("write"));
  const failedButDone = writes.filter(({ call, error }) => error && effects.has(call));
  expect([...effects].filter(([, count]) => count > 1)).toEqual([]);
  expect(failedButDone.filter(({ error }) => error.outcomeUnknown !== true)).toEqual([]);
  expect(writes.filter(({ call, body }) => body && (body.call !== call || !effects.has(call)))).toEqual([]);
  expect(results.filter(({ kind, error }) => kind.startsWith("read") && error?.outcomeUnknown)).toEqual([]);
  expect(results.filter(({ error }) => error && !/^(Api|Connection|Timeout)Error$/.test(error.name))).toEqual([]);
  // The run has to have met the cases that it is about.
  expect(results).toHaveLength(CALLS);
  expect(new Set(failedButDone.map(({ kind }) => kind)).size).toBe(4);
  expect(writes.filter(({ call, body }) => body && attempts.get(call) > 1).length).toBeGreaterThan(50);
  expect(writes.filter(({ error }) => error?.outcomeUnknown === false).length).toBeGreaterThan(0);
}, 120_000);
