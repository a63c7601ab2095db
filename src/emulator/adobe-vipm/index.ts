import { emulatorOf } from "../core/emulator.js";
import { Engine } from "../core/engine.js";
import { settingsOf } from "../core/options.js";
import type { EmulatorOptions } from "../core/types.js";
import { DEFAULT_CREDENTIALS } from "./credentials.js";
import { adobeVipmRules } from "./rules.js";
import { SAMPLE } from "./sample.js";
import type { AdobeVipmEmulator } from "./types.js";

export type { AdobeVipmEmulator, AdobeVipmSample, OrderFailureStatus } from "./types.js";

/**
 * Makes an Adobe VIP Marketplace that keeps its state in memory. It shares nothing with any other. Adobe sends no
 * webhooks, so a `webhook` option is accepted and never called.
 */
export function createAdobeVipmEmulator(options: EmulatorOptions = {}): AdobeVipmEmulator {
  const engine = new Engine(adobeVipmRules, settingsOf(options));
  const emulator = emulatorOf(engine);
  return {
    ...emulator,
    clientOptions: { ...DEFAULT_CREDENTIALS, baseUrl: engine.baseUrl, fetch: emulator.fetch },
    sample: SAMPLE,
    async failNextOrder(status) {
      await engine.control("orders.failNext", { status });
    },
  };
}
