import { emulatorOf } from "../core/emulator.js";
import { Engine } from "../core/engine.js";
import { settingsOf } from "../core/options.js";
import { DEFAULT_KEY } from "./accounts.js";
import { razorpayRules } from "./rules.js";
import type { RazorpayEmulator, RazorpayEmulatorOptions } from "./types.js";

const DEFAULT_WEBHOOK_SECRET = "emulator-webhook-secret";

/** Makes a Razorpay that keeps its state in memory. It shares nothing with any other. */
export function createRazorpayEmulator(options: RazorpayEmulatorOptions = {}): RazorpayEmulator {
  const settings = settingsOf(options);
  const webhookSecret = options.webhook?.secret ?? DEFAULT_WEBHOOK_SECRET;
  if (typeof webhookSecret !== "string" || webhookSecret === "")
    throw new TypeError("webhook.secret must be a non-empty string");
  const engine = new Engine(razorpayRules(webhookSecret), settings);
  const emulator = emulatorOf(engine);
  return {
    ...emulator,
    clientOptions: { ...DEFAULT_KEY, baseUrl: engine.baseUrl, fetch: emulator.fetch },
    webhookSecret,
    pay: (id: string, attempt?: object) => engine.control<never>("payments.pay", { ...attempt, id }),
    async failCharges(id, times) {
      await engine.control("subscriptions.failCharges", { id, times });
    },
    dispute: (id, details) => engine.control("payments.dispute", { ...details, id }),
  };
}
