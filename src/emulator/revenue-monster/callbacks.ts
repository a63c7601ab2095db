import type {
  OnlinePaymentCompletedEvent,
  RecurringPaymentChargedEvent,
} from "../../../generated/revenue-monster/schemas.js";
import { MINUTE, SECOND } from "../core/clock.js";
import { mayCall, type Target } from "../core/post.js";
import type { World } from "../core/world.js";
import { serverKeys } from "./keys.js";
import { signatureOf, sortedJson } from "./signature.js";

/** Five attempts, a minute apart. The pages say so only of voucher callbacks. */
const RETRIES = [1, 2, 3, 4].map((minutes) => minutes * MINUTE);

/** Sends a callback that shows its data as it is now. Without a `notifyUrl` there is none. */
export function notify(
  { deliveries, eventRandom, target: owners }: World,
  notifyUrl: string,
  event: OnlinePaymentCompletedEvent | RecurringPaymentChargedEvent,
): void {
  if (!notifyUrl) return;
  const id = eventRandom.digits(19);
  const body = sortedJson(event);
  const headers = (): Record<string, string> => {
    // A receiver judges the timestamp by its own clock, so it is the real time.
    const [nonce, timestamp] = [eventRandom.text(32), String(Math.floor(Date.now() / SECOND))];
    return {
      "content-type": "application/json",
      "x-nonce-str": nonce,
      "x-timestamp": timestamp,
      "x-signature": signatureOf({ json: body, method: "POST", nonce, timestamp }, serverKeys().privateKey),
    };
  };
  for (const target of targetsOf(owners, notifyUrl)) {
    deliveries.send({ id, event: event.eventType, target, body, headers, retries: () => RETRIES });
  }
}

/**
 * The owner's handler or URL gets each callback, and so does a `notifyUrl` on loopback. With no owner's, any other
 * `notifyUrl` is still a target, so that the log says why nothing was sent.
 */
function targetsOf(owners: Target | undefined, notifyUrl: string): Target[] {
  const url = URL.canParse(notifyUrl) ? new URL(notifyUrl) : undefined;
  const named = { url: url?.href ?? notifyUrl };
  if (!owners) return [named];
  const others = mayCall(named) && (owners.handler || owners.url !== named.url) ? [named] : [];
  // A handler sees the notifyUrl as its request's URL, so that a router can take it. A Request allows no credentials.
  const isShown = owners.handler && url && /^https?:$/.test(url.protocol) && !url.username && !url.password;
  return [isShown ? { ...owners, ...named } : owners, ...others];
}
