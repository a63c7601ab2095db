import type {
  ApiAddon,
  ApiCreatedSubscription,
  ApiSubscription,
  Payment,
} from "../../../generated/razorpay/schemas.js";
import type { Account, Kind, Row } from "./account.js";
import type { Alarm } from "./alarm.js";
import { cycleStart } from "./calendar.js";
import { emit } from "./events.js";
import type { InvoiceRow } from "./invoice-flow.js";
import type { PlanRow } from "./plans.js";
import type { OrderRow, PaymentRow } from "./records.js";
import type { Chargeable } from "./saved-method.js";

export type AddonRow = Row<ApiAddon>;

/** What an update sets. A member that it leaves out keeps its value. */
export interface Change extends Partial<Pick<ApiSubscription, "quantity" | "customer_notify" | "notes">> {
  plan?: PlanRow;
  remaining_count?: number;
}

export interface SubscriptionRow extends Row<ApiCreatedSubscription>, Chargeable {
  plan: PlanRow;
  /** What its cycles are counted from, and how many have begun since. It has none until its start is known. */
  anchor?: { first: number; begun: number };
  /** The order of the customer's first payment. */
  opening?: OrderRow;
  /** Oldest first. */
  invoices: InvoiceRow[];
  /** The add-ons that wait for its next invoice. */
  addons: AddonRow[];
  /** The update that waits for the end of the cycle. */
  change?: Change;
  cancelsAtCycleEnd?: boolean;
  /** Its expiry, its next cycle or its next retry. Retries are over before the shortest cycle is. */
  alarm: Alarm;
}

export const SUBSCRIPTIONS: Kind<SubscriptionRow> = {
  name: "Subscriptions",
  prefix: "sub",
  unknown: "The ID provided is invalid or could not be found.",
};
export const ADDONS: Kind<AddonRow> = { name: "Add-ons", prefix: "ao" };

export function hasEnded({ entity }: SubscriptionRow): boolean {
  return ["cancelled", "completed", "expired"].includes(entity.status);
}

export function isInArrears({ entity }: SubscriptionRow): boolean {
  return entity.status === "pending" || entity.status === "halted";
}

/** Counts cycles afresh, from one that starts at a time. */
export function anchorAt(subscription: SubscriptionRow, first: number): void {
  subscription.anchor = { first, begun: 0 };
  setEnd(subscription);
}

/** `end_at` is the start of the last cycle. */
function setEnd({ entity, anchor, plan }: SubscriptionRow): void {
  if (anchor) entity.end_at = cycleStart(anchor.first, plan.span, anchor.begun + entity.remaining_count - 1);
}

export function hasSameCycle({ span: a }: PlanRow, { span: b }: PlanRow): boolean {
  return a.days === b.days && a.months === b.months;
}

/** Applies an update that was checked. A plan with another length of cycle counts from the next cycle's start. */
export function applyChange(subscription: SubscriptionRow, change: Change, nextStart: number): void {
  const { entity, plan: before } = subscription;
  const { plan = before, remaining_count = entity.remaining_count, ...members } = change;
  const total_count = entity.total_count - entity.remaining_count + remaining_count;
  Object.assign(entity, members, { plan_id: plan.entity.id, remaining_count, total_count });
  subscription.plan = plan;
  if (hasSameCycle(plan, before)) setEnd(subscription);
  else anchorAt(subscription, nextStart);
}

export function scheduleChange(subscription: SubscriptionRow, change: Change | undefined): void {
  const { entity } = subscription;
  subscription.change = change;
  entity.has_scheduled_changes = change !== undefined;
  entity.change_scheduled_at = change ? (entity.current_end ?? entity.start_at) : null;
}

type EventName =
  "authenticated" | "activated" | "pending" | "halted" | "paused" | "resumed" | "updated" | "cancelled" | "completed";

export function announce(account: Account, name: EventName, subscription: SubscriptionRow, payment?: PaymentRow): void {
  const entities = { subscription: inEvent(subscription), payment: payment && paymentInEvent(payment) };
  emit(account, `subscription.${name}`, entities);
}

export function announceCharge(account: Account, subscription: SubscriptionRow, payment: PaymentRow): void {
  emit(account, "subscription.charged", { subscription: inEvent(subscription), payment: paymentInEvent(payment) });
}

function inEvent({ entity }: SubscriptionRow): ApiSubscription {
  return { payment_method: null, offer_id: null, ...entity, short_url: null };
}

/** These events alone give `captured` as text. */
function paymentInEvent({ entity }: PaymentRow): Payment {
  return { customer_id: null, amount_transferred: 0, ...entity, captured: "1" };
}
