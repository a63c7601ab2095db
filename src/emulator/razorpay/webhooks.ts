import type { LooseWebhookUpdateParams, Webhook } from "../../../generated/razorpay/schemas.js";
import { isWebUrl } from "../core/wire.js";
import type { Account, Kind, Row, Subscriber } from "./account.js";
import { listOf } from "./lists.js";
import { refuse } from "./refuse.js";
import type { Resource } from "./resource.js";

interface WebhookRow extends Row<Webhook> {
  subscriber: Subscriber;
}

const WEBHOOKS: Kind<WebhookRow> = { name: "Webhooks", prefix: "" };
const MOST_WEBHOOKS = 30;

/** Any URL is stored, but events go only to one on loopback. */
export const webhooks: Resource = {
  handlers: {
    "webhooks.create"(account, { body }) {
      requireUrl(body.url);
      if (account.table(WEBHOOKS).size >= MOST_WEBHOOKS)
        refuse(`An account can have ${MOST_WEBHOOKS} webhooks at most.`);
      const entity: Webhook = {
        id: account.newId(WEBHOOKS),
        entity: "webhook",
        url: body.url,
        events: {},
        active: true,
        alert_email: null,
        owner_id: account.bareId,
        owner_type: "merchant",
        created_at: account.now,
      };
      const subscriber: Subscriber = {
        target: { url: body.url },
        wants: (event) => entity.active === true && entity.events[event] === true,
        onGiveUp: () => Object.assign(entity, { active: false, disabled_at: account.now }),
      };
      account.subscribers.push(subscriber);
      return change(account, account.add(WEBHOOKS, { entity, subscriber }), body);
    },

    "webhooks.list": (account, { query }) => listOf(account.table(WEBHOOKS).rows, query),

    "webhooks.update"(account, { ids, body }) {
      const webhook = account.find(WEBHOOKS, ids.webhook_id);
      requireUrl(body.url);
      return change(account, webhook, body);
    },
  },
};

function requireUrl(url: string): void {
  if (!isWebUrl(url)) refuse("The url format is invalid.", { field: "url" });
}

/** Retries that are under way keep the URL and the secret that they began with. */
function change(
  account: Account,
  { entity, subscriber }: WebhookRow,
  { secret, ...shown }: LooseWebhookUpdateParams,
): Webhook {
  subscriber.target = { url: shown.url };
  subscriber.secret = secret ?? subscriber.secret;
  Object.assign(entity, shown, { secret_exists: Boolean(subscriber.secret), updated_at: account.now });
  if (entity.active) entity.disabled_at = 0;
  return entity;
}
