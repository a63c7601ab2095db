// FAULT_CALLS=100000 runs more calls than the usual thousand, and FAULT_SEED picks other faults.
import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { fetchTransport } from "../../src/runtime/fetch-transport.js";
import { Expired } from "../../src/runtime/timing.js";
import { drop, fail, json, refusingOrigin, serve, sharedOptions, stall, stallInBody } from "../support/server.js";

const SEED = process.env.FAULT_SEED ?? "2026";
const CALLS = Number(process.env.FAULT_CALLS ?? 1000);
const AT_ONCE = 200;
const MOST_ROUNDS = 40;

/** Picks by the seed and a label alone, so that a run does not depend on the order in which requests arrive. */
const pick = (choices, label) =>
  choices[
    createHash("sha256")
      .update(SEED + label)
      .digest()
      .readUInt32BE() % choices.length
  ];

/** A refusal in the form of whichever provider was called. */
const coded =
  ({ razorpay, adobe, rm }) =>
  (response, { headers }) => {
    const now = { "retry-after": "0" };
    if (headers["x-correlation-id"]) return json({ code: adobe, message: "No" }, 400, now)(response);
    if (headers["x-signature"]) return json({ error: { code: rm } }, 200, now)(response);
    return json({ error: { code: "BAD_REQUEST_ERROR", description: razorpay } }, 400, now)(response);
  };
const running = coded({
  razorpay: "We are facing some trouble completing your request at the moment.",
  adobe: "4122",
  rm: "PAYMENT_IN_PROCESS",
});
const busy = coded({
  razorpay: "Request failed because another payment operation is in progress.",
  adobe: "5122",
  rm: "TERMINAL_BUSY",
});
const invalid = coded({ razorpay: "The amount is too small.", adobe: "1117", rm: "AUTH_CODE_EXPIRED" });

/** Whether the server acts, and how it then answers. `own` marks an answer from behind the check of the key. */
const FATES = [
  ...Array(8).fill({ acts: true }),
  { acts: false, answer: drop },
  { acts: true, answer: drop },
  { acts: false, answer: stall },
  { acts: true, answer: stall },
  { acts: true, answer: stallInBody },
  { acts: false, answer: fail(429) },
  { acts: false, answer: fail(401) },
  { acts: true, answer: fail(502) },
  { acts: false, answer: fail(503), own: true },
  { acts: true, answer: fail(500), own: true },
  { acts: true, answer: running, own: true },
  { acts: false, answer: busy, own: true },
  { acts: false, answer: invalid, own: true },
];

/** One thing that a caller wants done once. A round is one call for it, with all of that call's attempts. */
const newJob = (id) => ({ id, attempts: 0, sends: 0, effects: [], errors: [] });

/** A provider that fails at random, and notes the round of each effect. */
async function serveFaults(jobs) {
  const stored = new Map();
  const server = await serve((response, request) => {
    const { method, headers } = request;
    const job = jobs[headers["x-job"]];
    const round = Number(headers["x-round"]);
    const { acts, answer, own } = pick(FATES, `${job.id}/${++job.attempts}`);
    const key = headers["x-refund-idempotency"] ?? headers["x-correlation-id"];
    const success = json({ job: job.id });
    const replay = stored.get(key);
    if (acts && !replay && method !== "GET") job.effects.push(round);
    // Razorpay remembers what a key did. Adobe remembers what it answered, errors too.
    if (key && !replay && own && headers["x-correlation-id"]) stored.set(key, answer);
    else if (key && !replay && acts) stored.set(key, success);
    (own || !answer ? (replay ?? answer ?? success) : answer)(response, request);
    if (answer === stall || answer === stallInBody) job.expire();
  });
  // One attempt in sixteen finds nobody listening.
  const nobody = await refusingOrigin();
  const inner = sharedOptions.transport ?? fetchTransport(undefined);
  const start = (request) => {
    const job = jobs[request.headers["x-job"]];
    const isRefused = job && pick([true, ...Array(15).fill(false)], `${job.id}:${++job.sends}`);
    const exchange = inner.start(isRefused ? { ...request, url: nobody } : request);
    if (!job) return exchange;
    // A stalled attempt runs out of time at once, so that the run depends on no clock.
    const expiry = new Promise((_, reject) => {
      job.expire = () => reject(new Expired("no complete response in time"));
    });
    return {
      response: Promise.race([exchange.response, expiry]),
      cancel: (reason) => exchange.cancel(reason),
      neverLeft: (cause) => exchange.neverLeft(cause),
    };
  };
  return { server, transport: { start } };
}

/** Calls until the job is done, doing after each error just what its `nextStep` says. */
async function follow(job, send) {
  let idempotencyKey: string | undefined;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    try {
      const headers = { "x-job": job.id, "x-round": String(round) };
      job.body = await send({ headers, idempotencyKey });
      return;
    } catch (error) {
      const { name, nextStep, outcomeUnknown, status } = error;
      job.errors.push({ name, nextStep, outcomeUnknown, round, found: job.effects.length > 0 });
      // Correcting the credentials leaves the request as it was, key and all. Any other correction makes a new one.
      idempotencyKey =
        nextStep === "retry" || (nextStep === "correct" && status === 401) ? error.idempotencyKey : undefined;
      if (nextStep === "look-up" && job.effects.length > 0) return;
    }
  }
  throw new Error(`The advice for job ${job.id} never led to an end`);
}

test(
  `under faults, a caller who follows nextStep has each write done exactly once: ${CALLS} jobs`,
  async () => {
    const jobs = Array.from({ length: CALLS }, (_, id) => newJob(String(id)));
    const { server, transport } = await serveFaults(jobs);
    const options = { timeoutMs: 600_000, maxRetries: 1, transport };
    const [razorpay, adobe, rm] = [server.razorpay(options), server.adobe(options), server.rm(options)];
    const KINDS = Object.entries({
      "read safe": (options) => razorpay.orders.get("order_1", {}, options),
      "read Adobe": (options) => adobe.orders.get("1", "2", {}, options),
      "write never": (options) => razorpay.orders.create({ amount: 100, currency: "INR" }, options),
      "write keyed": (options) => razorpay.payments.refund("pay_1", { amount: 100 }, options),
      "write Adobe": (options) => adobe.orders.create("1", { orderType: "NEW" }, options),
      "write payment": (options) => rm.payments.quickPay({ authCode: "1" }, options),
    });
    const queue = jobs.values();
    const worker = async () => {
      for (const job of queue) {
        const [kind, send] = pick(KINDS, job.id);
        await follow(Object.assign(job, { kind }), send);
        server.requests.length = 0;
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, worker));

    const [writes, reads] = ["write", "read"].map((word) => jobs.filter(({ kind }) => kind.startsWith(word)));
    const withError = (some, fits) => some.filter(({ errors }) => errors.some(fits));
    expect(writes.filter(({ effects }) => effects.length !== 1)).toEqual([]);
    const actedUnannounced = ({ effects, errors }) =>
      errors.some(({ round, outcomeUnknown }) => effects.includes(round) && !outcomeUnknown);
    expect(writes.filter(actedUnannounced)).toEqual([]);
    expect(jobs.filter(({ id, body }) => body && body.job !== id)).toEqual([]);
    expect(withError(reads, ({ nextStep, outcomeUnknown }) => outcomeUnknown || nextStep === "look-up")).toEqual([]);
    expect(withError(jobs, ({ name }) => !/^(Api|Connection|Timeout)Error$/.test(name))).toEqual([]);

    // The run has to have met the cases that it is about.
    const kindsWith = (fits) => [...new Set(withError(writes, fits).map(({ kind }) => kind))].sort();
    expect(kindsWith(({ nextStep, found }) => nextStep === "retry" && found)).toEqual(["write Adobe", "write keyed"]);
    expect(kindsWith(({ nextStep, found }) => nextStep === "look-up" && found).length).toBeGreaterThanOrEqual(3);
    expect(kindsWith(({ nextStep, found }) => nextStep === "look-up" && !found)).toHaveLength(4);
    expect(kindsWith(({ nextStep }) => nextStep === "correct")).toHaveLength(4);
  },
  120_000 + CALLS * 20,
);
