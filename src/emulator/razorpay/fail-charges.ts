import { EmulatorError } from "../core/errors.js";
import { TOKENS } from "./mandates.js";
import type { Resource } from "./resource.js";
import { hasEnded, SUBSCRIPTIONS } from "./subscription-record.js";

export const failCharges: Resource = {
  handlers: {},
  controls: {
    "subscriptions.failCharges"(accounts, { id, times = 1 }) {
      const account = accounts.holderOf(id);
      const subscription = account.table(SUBSCRIPTIONS).get(id);
      const payer = subscription ?? account.table(TOKENS).get(id);
      if (!payer) throw new EmulatorError(`${id} is neither a subscription nor a saved token.`);
      if (subscription && hasEnded(subscription)) {
        throw new EmulatorError(`The subscription is ${subscription.entity.status}, so it has no more charges.`);
      }
      payer.failures = times;
      return {};
    },
  },
};
