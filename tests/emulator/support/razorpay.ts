import { createRazorpayEmulator } from "../../../src/emulator/index.js";
import { createRazorpay, verifyWebhook } from "../../../src/providers/razorpay/index.js";
import { errorOf } from "../../support/server.js";
import { MODES, startEmulator } from "./harness.js";

/** In the last mode each JSON body is sent as a form instead, as Razorpay's PHP and Ruby SDKs send it. */
export const RAZORPAY_MODES = [...MODES, "as forms"];
export const SECRET = "hook-secret";

/** An emulator and its client for one test, with each event that its handler has verified. */
export async function startRazorpay(mode, { onEvent, webhook, ...options } = {}) {
  const events = [];
  const receive = async (request) => {
    const { id, event } = await verifyWebhook(request, { secret: SECRET });
    events.push(event);
    return onEvent?.(event, id);
  };
  const settings = { ...options, receive, webhook: { secret: SECRET, ...webhook } };
  const { emulator, clientOptions } = await startEmulator("razorpay", createRazorpayEmulator, mode, settings);
  const fetch =
    mode === "as forms" ? async (request) => clientOptions.fetch(await asForm(request)) : clientOptions.fetch;
  const razorpay = createRazorpay({ ...clientOptions, fetch });
  let taken = 0;
  return {
    emulator,
    razorpay,
    clientOptions,
    events,
    /** The emulator's time in Unix seconds. */
    now: () => Math.floor(emulator.clock.now() / 1000),
    /** The names of the events that came since this was last asked. */
    async newEvents() {
      await emulator.webhooks.flush();
      const names = events.slice(taken).map(({ event }) => event);
      taken = events.length;
      return names;
    },
    async paidOrder(amount = 50000, how = { method: "upi" }) {
      const order = await razorpay.orders.create({ amount, currency: "INR" });
      return { order, ...(await emulator.pay(order.id, how)) };
    },
  };
}

/** A refused call's status and Razorpay's words for it. */
export async function refusal(call) {
  const { status, body } = await errorOf(call);
  return `${status} ${body?.error?.description}`;
}

async function asForm(request) {
  if (!request.body || !request.headers.get("content-type")?.includes("json")) return request;
  const pairsOf = (name, value) => {
    if (typeof value !== "object" || value === null)
      return [[name, typeof value === "boolean" ? Number(value) : (value ?? "")]];
    return Object.entries(value).flatMap(([key, member]) => pairsOf(name ? `${name}[${key}]` : key, member));
  };
  const body = String(new URLSearchParams(pairsOf("", await request.json())));
  const headers = { ...Object.fromEntries(request.headers), "content-type": "application/x-www-form-urlencoded" };
  return new Request(request.url, { method: request.method, headers, body, signal: request.signal });
}
