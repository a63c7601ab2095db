import type { SubscriptionUpdateParams } from "../../../generated/razorpay/schemas.js";
import { NotEmulated } from "../core/errors.js";
import { type Account, DAYS } from "./account.js";
import { startOfDay } from "./calendar.js";
import { notesOf } from "./notes.js";
import { PLANS } from "./plans.js";
import { issueRefund } from "./refund-flow.js";
import { BY_STATE, refuse } from "./refuse.js";
import { chargeSaved, takeFailure } from "./saved-method.js";
import { awaitNextCycle, enterCycle } from "./subscription-flow.js";
import { planLine, raiseInvoice } from "./subscription-invoices.js";
import {
  anchorAt,
  announce,
  applyChange,
  type Change,
  hasSameCycle,
  type SubscriptionRow,
  scheduleChange,
} from "./subscription-record.js";
import { checkOffer, checkPlan, checkStart } from "./subscription-terms.js";

/** Razorpay neither charges nor refunds a difference below this, and refuses the update. */
const LEAST_DIFFERENCE = 50;

export function update(account: Account, subscription: SubscriptionRow, params: SubscriptionUpdateParams): void {
  const { entity } = subscription;
  const { schedule_change_at: when = "now", start_at } = params;
  const change = changeOf(account, subscription, params);
  if (start_at && (when !== "now" || entity.status === "active")) {
    throw new NotEmulated("with a start_at, except at once and before the first cycle");
  }
  checkStart(account, start_at);
  if (when === "cycle_end") {
    scheduleChange(subscription, change);
    return;
  }
  if (entity.status === "active") changeInCycle(account, subscription, change);
  else {
    entity.start_at = start_at || (entity.start_at as number);
    applyChange(subscription, change, entity.start_at);
    anchorAt(subscription, entity.start_at);
  }
  awaitNextCycle(account, subscription);
  scheduleChange(subscription, subscription.change);
  announce(account, "updated", subscription);
}

function changeOf(account: Account, { entity, plan: old }: SubscriptionRow, params: SubscriptionUpdateParams): Change {
  const { plan_id, quantity, remaining_count, customer_notify, notes } = params;
  if (entity.status !== "authenticated" && entity.status !== "active") {
    refuse("Can't update Subscription when Subscription is not in Authenticated or Active state", BY_STATE);
  }
  if (entity.payment_method === "upi") refuse("Subscriptions cannot be updated when payment mode is UPI", BY_STATE);
  if (entity.payment_method === "emandate") {
    refuse("subscriptions cannot be updated when payment mode is emandate.", BY_STATE);
  }
  if (Object.keys(params).every((name) => name === "schedule_change_at")) {
    refuse("Parameters to update can't be empty.");
  }
  if (remaining_count === 0) refuse("The remaining count must be at least 1.", { field: "remaining_count" });
  checkOffer(params.offer_id);
  const plan = plan_id ? account.find(PLANS, plan_id) : old;
  if (plan.entity.item.currency !== old.entity.item.currency) {
    refuse("The new plan must have the currency of the subscription.", { field: "plan_id" });
  }
  checkPlan(plan, quantity ?? entity.quantity, remaining_count ?? entity.remaining_count);
  return {
    ...(plan_id && { plan }),
    ...(quantity && { quantity }),
    ...(remaining_count && { remaining_count }),
    ...(customer_notify !== undefined && { customer_notify: Boolean(customer_notify) }),
    ...(notes && { notes: notesOf(notes) }),
  };
}

/**
 * The customer is credited with the unused days of the cycle, today included. They pay the new price for those days or,
 * if the new plan's cycle has another length, for a whole cycle that starts now and takes the current one's place.
 */
function changeInCycle(account: Account, subscription: SubscriptionRow, change: Change): void {
  const { entity, plan: old } = subscription;
  const { plan = old, quantity = entity.quantity } = change;
  const daysFrom = (time: number): number => ((entity.current_end as number) - startOfDay(time)) / DAYS;
  const unused = daysFrom(account.now) / daysFrom(entity.current_start as number);
  const restarts = !hasSameCycle(plan, old);
  const owed = plan.entity.item.amount * quantity * (restarts ? 1 : unused);
  const difference = Math.round(owed - old.entity.item.amount * entity.quantity * unused);
  if (difference !== 0 && Math.abs(difference) < LEAST_DIFFERENCE) {
    refuse(`The prorated difference must be at least ${LEAST_DIFFERENCE} currency subunits.`, BY_STATE);
  }
  if (difference > 0 && takeFailure(subscription)) {
    refuse("The subscription was not updated, as the charge for the difference failed.", BY_STATE);
  }

  applyChange(subscription, change, account.now);
  if (restarts) {
    entity.remaining_count++;
    anchorAt(subscription, account.now);
    enterCycle(subscription);
  }
  if (difference < 0) giveBack(account, subscription, -difference);
  if (difference > 0) {
    const line = { ...planLine(subscription), amount: difference, quantity: 1 };
    chargeSaved(account, subscription, raiseInvoice(account, subscription, [line]));
  }
}

/** Refunds a credit from the subscription's payments, newest first, as far as they still hold it. */
function giveBack(account: Account, { invoices }: SubscriptionRow, credit: number): void {
  let left = credit;
  for (const payment of invoices.flatMap(({ order }) => order?.payments ?? []).reverse()) {
    const { status, amount: paid, amount_refunded } = payment.entity;
    const amount = status === "captured" && !payment.disputed ? Math.min(left, paid - amount_refunded) : 0;
    if (amount > 0) issueRefund(account, payment, { amount });
    left -= amount;
  }
}
