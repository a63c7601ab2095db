import type { Provider } from "../../src/contract/providers.js";
import { HANDLERS as ADOBE_VIPM } from "../../src/emulator/adobe-vipm/rules.js";
import { HANDLERS as RAZORPAY } from "../../src/emulator/razorpay/rules.js";
import { HANDLERS as REVENUE_MONSTER } from "../../src/emulator/revenue-monster/rules.js";

const HANDLERS: Record<Provider, object> = {
  razorpay: RAZORPAY,
  "adobe-vipm": ADOBE_VIPM,
  "revenue-monster": REVENUE_MONSTER,
};

export function isEmulated(provider: Provider, operationId: string): boolean {
  return Object.hasOwn(HANDLERS[provider], operationId);
}
