import type { SubscriptionCreateParams } from "../../../generated/razorpay/schemas.js";
import type { Account } from "./account.js";
import { addAddon, checkedAddon } from "./addons.js";
import { Alarm } from "./alarm.js";
import { listOf, matches } from "./lists.js";
import { notesOf } from "./notes.js";
import { payUrl } from "./order-payment.js";
import { PLANS } from "./plans.js";
import { CUSTOMERS } from "./records.js";
import { BY_STATE, refuse } from "./refuse.js";
import type { Resource } from "./resource.js";
import { end, isInCycle, open, pause, resume } from "./subscription-flow.js";
import { subscriptionPayable } from "./subscription-payment.js";
import {
  anchorAt,
  applyChange,
  type Change,
  hasEnded,
  SUBSCRIPTIONS,
  type SubscriptionRow,
  scheduleChange,
} from "./subscription-record.js";
import { checkOffer, checkPlan, checkStart, cyclesOf } from "./subscription-terms.js";
import { update } from "./subscription-update.js";

export const subscriptions: Resource = {
  payable: subscriptionPayable,
  handlers: {
    "subscriptions.create"(account, { body }) {
      const plan = account.find(PLANS, body.plan_id);
      checkOffer(body.offer_id);
      checkStart(account, body.start_at);
      if (body.expire_by && body.expire_by < account.now) {
        refuse("Link expire by cannot be lesser than the current time.", { field: "expire_by" });
      }
      const cycles = cyclesOf(account, plan, body);
      checkPlan(plan, body.quantity ?? 1, cycles);
      const addons = (body.addons ?? []).map((addon) => checkedAddon(plan, addon));

      const entity = newSubscription(account, body, cycles);
      const alarm = new Alarm(account);
      const subscription = account.add(SUBSCRIPTIONS, { entity, plan, invoices: [], addons: [], failures: 0, alarm });
      if (entity.start_at) anchorAt(subscription, entity.start_at);
      for (const addon of addons) addAddon(account, subscription, addon);
      open(account, subscription);
      return entity;
    },

    "subscriptions.get": (account, { ids }) => account.find(SUBSCRIPTIONS, ids.subscription_id).entity,

    "subscriptions.list": (account, { query }) =>
      listOf(
        account.table(SUBSCRIPTIONS).rows,
        query,
        ({ entity }) =>
          matches(query.plan_id, entity.plan_id) &&
          matches(query.customer_id, entity.customer_id) &&
          matches<string>(query.status, entity.status),
      ),

    "subscriptions.update"(account, { ids, body }) {
      const subscription = account.find(SUBSCRIPTIONS, ids.subscription_id);
      update(account, subscription, body);
      return subscription.entity;
    },

    "subscriptions.getScheduledChanges"(account, { ids }) {
      const subscription = account.find(SUBSCRIPTIONS, ids.subscription_id);
      const preview = { ...subscription, entity: { ...subscription.entity } };
      applyChange(preview, pendingChange(subscription), subscription.entity.change_scheduled_at as number);
      return preview.entity;
    },

    "subscriptions.cancelScheduledChanges"(account, { ids }) {
      const subscription = account.find(SUBSCRIPTIONS, ids.subscription_id);
      pendingChange(subscription);
      scheduleChange(subscription, undefined);
      return subscription.entity;
    },

    "subscriptions.cancel"(account, { ids, body }) {
      const subscription = account.find(SUBSCRIPTIONS, ids.subscription_id);
      const { entity } = subscription;
      if (hasEnded(subscription)) refuse(`Subscription is not cancellable in ${entity.status} status.`, BY_STATE);
      if (body.cancel_at_cycle_end) cancelAtCycleEnd(account, subscription);
      else end(account, subscription, "cancelled");
      return entity;
    },

    "subscriptions.pause"(account, { ids }) {
      const subscription = account.find(SUBSCRIPTIONS, ids.subscription_id);
      const { status } = subscription.entity;
      if (status === "authenticated") end(account, subscription, "cancelled");
      else if (status === "active") pause(account, subscription);
      else refuse(`subscription can't be paused as subscription is in ${status} state.`, BY_STATE);
      return subscription.entity;
    },

    "subscriptions.resume"(account, { ids }) {
      const subscription = account.find(SUBSCRIPTIONS, ids.subscription_id);
      const { status } = subscription.entity;
      if (status !== "paused") refuse(`subscription can't be resumed as subscription is in ${status} state.`, BY_STATE);
      resume(account, subscription);
      return subscription.entity;
    },
  },
};

function pendingChange({ change }: SubscriptionRow): Change {
  return change ?? refuse("No Pending update for this subscription.", BY_STATE);
}

function cancelAtCycleEnd(account: Account, subscription: SubscriptionRow): void {
  if (!isInCycle(account, subscription)) {
    refuse("Subscription cannot be cancelled since no billing cycle is going on.", BY_STATE);
  }
  if (subscription.entity.remaining_count === 0) {
    refuse("The subscription is in its final cycle and cannot be cancelled now.", BY_STATE);
  }
  subscription.cancelsAtCycleEnd = true;
}

/** Its last check is that the customer exists. */
function newSubscription(
  account: Account,
  params: SubscriptionCreateParams,
  cycles: number,
): SubscriptionRow["entity"] {
  const customer = params.customer_id ? account.find(CUSTOMERS, params.customer_id).entity : undefined;
  const id = account.newId(SUBSCRIPTIONS);
  return {
    id,
    entity: "subscription",
    plan_id: params.plan_id,
    customer_id: customer?.id ?? null,
    customer_email: customer?.email ?? null,
    customer_contact: customer?.contact ?? null,
    status: "created",
    current_start: null,
    current_end: null,
    ended_at: null,
    quantity: params.quantity ?? 1,
    notes: notesOf(params.notes),
    charge_at: params.start_at || null,
    start_at: params.start_at || null,
    end_at: params.end_at || null,
    auth_attempts: 0,
    total_count: cycles,
    paid_count: 0,
    customer_notify: Boolean(params.customer_notify ?? true),
    created_at: account.now,
    expire_by: params.expire_by || null,
    short_url: payUrl(account, id),
    has_scheduled_changes: false,
    change_scheduled_at: null,
    source: params.source ?? "api",
    remaining_count: cycles,
  };
}
