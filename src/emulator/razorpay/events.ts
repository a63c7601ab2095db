import type { WebhookEvent } from "../../../generated/razorpay/schemas.js";
import { SECOND } from "../core/clock.js";
import type { Account } from "./account.js";
import { sign } from "./signature.js";

type EventName = NonNullable<WebhookEvent["event"]>;
type EventOf<Name, Event = WebhookEvent> = Event extends { event: infer Names }
  ? Name extends Names
    ? Event
    : never
  : never;
type PayloadOf<Name> = EventOf<Name> extends { payload: infer Payload } ? Payload : never;

/** An event's entities by their names in its payload, in the order of its `contains`. */
export type Entities<Name extends EventName> = {
  [Member in keyof PayloadOf<Name>]: NonNullable<PayloadOf<Name>[Member]> extends { entity: infer Entity }
    ? Entity
    : never;
};

/** When Razorpay was measured to retry, in seconds after the first attempt. */
const RETRIES = [6, 19, 40, 82, 164, 326, 650, 1293, 2577, 5140, 10_267, 20_508, 40_989, 81_953].map((s) => s * SECOND);
/** After a 5xx, these events get one more retry almost at once. */
const HURRIED = ["payment.authorized", "payment.captured", "order.paid"];
const HURRIED_RETRIES = [200, ...RETRIES];

/** Sends an event that shows its entities as they are now, however late it is delivered. */
export function emit<Name extends EventName>(account: Account, event: Name, entities: Entities<Name>): void {
  const subscribers = account.subscribers.filter((subscriber) => subscriber.wants(event));
  if (subscribers.length === 0) return;
  const members = Object.entries(entities).filter(([, entity]) => entity !== undefined);
  const body = JSON.stringify({
    entity: "event",
    account_id: account.id,
    event,
    contains: members.map(([name]) => name),
    payload: Object.fromEntries(members.map(([name, entity]) => [name, { entity }])),
    created_at: account.now,
  });
  const id = account.world.eventRandom.text(14);
  for (const { target, secret, onGiveUp } of subscribers) {
    const headers = {
      "content-type": "application/json",
      "user-agent": "Razorpay-Webhook/v1",
      "request-id": id,
      "x-razorpay-event-id": id,
      ...(secret && { "x-razorpay-signature": sign(secret, body) }),
    };
    const retries = (status = 0): number[] => (status >= 500 && HURRIED.includes(event) ? HURRIED_RETRIES : RETRIES);
    account.world.deliveries.send({ id, event, target, body, headers: () => headers, retries, onGiveUp });
  }
}
