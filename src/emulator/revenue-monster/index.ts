import { emulatorOf } from "../core/emulator.js";
import { Engine } from "../core/engine.js";
import { settingsOf } from "../core/options.js";
import { clientKeys, serverKeys, verifyingKeyOf } from "./keys.js";
import { revenueMonsterRules } from "./rules.js";
import { DEFAULT_CLIENT } from "./tokens.js";
import type { RevenueMonsterEmulator, RevenueMonsterEmulatorOptions } from "./types.js";

export type {
  QuickPayFailure,
  RevenueMonsterEmulator,
  RevenueMonsterEmulatorOptions,
  RevenueMonsterPayOptions,
} from "./types.js";

/** Makes a Revenue Monster that keeps its state in memory. It shares nothing but its RSA keys with any other. */
export function createRevenueMonsterEmulator(options: RevenueMonsterEmulatorOptions = {}): RevenueMonsterEmulator {
  const settings = settingsOf(options, ["publicKey"]);
  const engine = new Engine(revenueMonsterRules(verifyingKeyOf(options.publicKey)), settings);
  const emulator = emulatorOf(engine);
  return {
    ...emulator,
    clientOptions: {
      ...DEFAULT_CLIENT,
      get privateKey() {
        return clientKeys().privatePem;
      },
      baseUrl: engine.baseUrl,
      fetch: emulator.fetch,
    },
    sample: engine.state.sample,
    get serverPublicKey() {
      return serverKeys().publicPem;
    },
    pay: (id, attempt) => engine.control("payments.pay", { ...attempt, id }),
    bindCard: (id) => engine.control("customers.bindCard", { id }),
    async failCharges(id, times) {
      await engine.control("subscriptions.failCharges", { id, times });
    },
    async failNextQuickPay(code) {
      await engine.control("payments.failNextQuickPay", { code });
    },
  };
}
