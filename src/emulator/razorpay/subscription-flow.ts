import { type Account, DAYS } from "./account.js";
import { cycleStart } from "./calendar.js";
import { enter } from "./invoice-flow.js";
import { openOrder } from "./orders.js";
import type { OrderRow, PaymentRow } from "./records.js";
import { chargeSaved } from "./saved-method.js";
import { latestInvoice, mandateFollower, planLine, raiseWithAddons } from "./subscription-invoices.js";
import {
  anchorAt,
  announce,
  announceCharge,
  applyChange,
  isInArrears,
  type SubscriptionRow,
  scheduleChange,
} from "./subscription-record.js";

// A subscription's states: created, authenticated until a future start, then active. A failed charge makes it pending,
// and the fourth in a row halted. It can be paused, and it ends completed, cancelled or, if never paid, expired.

/** What a customer pays, and gets back, to start a trial that has no add-ons. */
const TOKEN_AMOUNT = 500;
const ATTEMPTS = 4;

/** Opens the order for a new subscription's first payment, and sets its expiry. */
export function open(account: Account, subscription: SubscriptionRow): void {
  const { start_at, expire_by } = subscription.entity;
  const deadlines = [start_at, expire_by].filter((time) => typeof time === "number");
  if (deadlines.length > 0) subscription.alarm.set(Math.min(...deadlines), () => end(account, subscription, "expired"));
  if (start_at && subscription.addons.length === 0) {
    subscription.opening = openTokenOrder(account, subscription);
    return;
  }
  subscription.opening = raiseWithAddons(account, subscription, start_at ? [] : [planLine(subscription)]);
  subscription.opening.followers.push({
    onCaptured: (payment) => (start_at ? startTrial : startNow)(account, subscription, payment),
  });
}

function openTokenOrder(account: Account, subscription: SubscriptionRow): OrderRow {
  const { entity, plan } = subscription;
  const terms = { amount: TOKEN_AMOUNT, currency: plan.entity.item.currency };
  const order = openOrder(account, { ...terms, customer_id: entity.customer_id ?? undefined });
  // With no time to capture it, the payment goes back as soon as it is authorized.
  order.capture = { automatic: undefined, manual: 0 };
  order.followers.push(mandateFollower(account), {
    closed: () => (entity.status === "created" ? undefined : `The subscription is ${entity.status}.`),
    onAuthorized: (payment) => account.at(account.now, () => startTrial(account, subscription, payment)),
  });
  return order;
}

function saveMethod(subscription: SubscriptionRow, { entity: payment }: PaymentRow): void {
  subscription.consent = payment;
  subscription.entity.payment_method = payment.method;
  subscription.entity.customer_email ??= payment.email;
  subscription.entity.customer_contact ??= payment.contact;
}

function startTrial(account: Account, subscription: SubscriptionRow, payment: PaymentRow): void {
  // Two late payments can be authorized in the same second.
  if (subscription.entity.status !== "created") return;
  saveMethod(subscription, payment);
  subscription.entity.status = "authenticated";
  awaitNextCycle(account, subscription);
  announce(account, "authenticated", subscription);
}

/** All three of its first events show it active and paid for. */
function startNow(account: Account, subscription: SubscriptionRow, payment: PaymentRow): void {
  const { entity } = subscription;
  saveMethod(subscription, payment);
  Object.assign(entity, { status: "active", start_at: account.now, paid_count: 1 });
  anchorAt(subscription, account.now);
  enterCycle(subscription);
  Object.assign(latestInvoice(subscription).entity, { billing_start: account.now, billing_end: entity.current_end });
  awaitNextCycle(account, subscription);
  announce(account, "authenticated", subscription);
  announce(account, "activated", subscription, payment);
  announceCharge(account, subscription, payment);
  completeIfBilled(account, subscription, payment);
}

export function enterCycle({ entity, anchor, plan }: SubscriptionRow): void {
  if (!anchor) throw new Error("A subscription began a cycle before its start was known.");
  entity.current_start = cycleStart(anchor.first, plan.span, anchor.begun++);
  entity.current_end = cycleStart(anchor.first, plan.span, anchor.begun);
  entity.remaining_count--;
}

export function awaitNextCycle(account: Account, subscription: SubscriptionRow): void {
  const { entity } = subscription;
  const time = entity.current_end ?? entity.start_at ?? account.now;
  entity.charge_at = entity.remaining_count > 0 ? time : null;
  subscription.alarm.set(time, () => endCycle(account, subscription));
}

/** A trial ends here too. */
function endCycle(account: Account, subscription: SubscriptionRow): void {
  const { entity, change } = subscription;
  if (subscription.cancelsAtCycleEnd) {
    end(account, subscription, "cancelled");
    return;
  }
  if (change) {
    scheduleChange(subscription, undefined);
    applyChange(subscription, change, account.now);
    announce(account, "updated", subscription);
  }
  if (entity.remaining_count === 0) end(account, subscription, "completed");
  else if (entity.status !== "paused") beginCycle(account, subscription);
}

function beginCycle(account: Account, subscription: SubscriptionRow): void {
  const { entity } = subscription;
  enterCycle(subscription);
  const order = raiseWithAddons(account, subscription, [planLine(subscription)]);
  order.followers.push({ onCaptured: (payment) => collect(account, subscription, payment) });
  if (entity.status === "authenticated") {
    entity.status = "active";
    announce(account, "activated", subscription);
  }
  if (entity.status === "halted") awaitNextCycle(account, subscription);
  else charge(account, subscription, order);
}

/** One automatic attempt at a cycle's invoice. If it succeeds, `collect` hears of it. */
function charge(account: Account, subscription: SubscriptionRow, order: OrderRow): void {
  const { entity } = subscription;
  if (chargeSaved(account, subscription, order).entity.captured) return;
  const status = ++entity.auth_attempts < ATTEMPTS ? "pending" : "halted";
  entity.status = status;
  if (status === "halted") {
    entity.halted_at = account.now;
    awaitNextCycle(account, subscription);
  } else {
    entity.charge_at = account.now + DAYS;
    subscription.alarm.set(entity.charge_at, () => charge(account, subscription, order));
  }
  announce(account, status, subscription);
}

/** Hears that any cycle's invoice was paid, automatically or by the customer. Either way it ends any arrears. */
function collect(account: Account, subscription: SubscriptionRow, payment: PaymentRow): void {
  const { entity } = subscription;
  const recovers = isInArrears(subscription);
  entity.paid_count++;
  if (recovers) {
    saveMethod(subscription, payment);
    Object.assign(entity, { status: "active", auth_attempts: 0 });
  }
  if (entity.status === "active") awaitNextCycle(account, subscription);
  announceCharge(account, subscription, payment);
  if (recovers) announce(account, "activated", subscription, payment);
  completeIfBilled(account, subscription, payment);
}

function completeIfBilled(account: Account, subscription: SubscriptionRow, payment: PaymentRow): void {
  const { status, remaining_count } = subscription.entity;
  if (status === "active" && remaining_count === 0) end(account, subscription, "completed", payment);
}

export function pause(account: Account, subscription: SubscriptionRow): void {
  const paused = { status: "paused", charge_at: null, paused_at: account.now, pause_initiated_by: "self" };
  Object.assign(subscription.entity, paused);
  announce(account, "paused", subscription);
}

/** If its cycle ran out while it was paused, the next one begins now. */
export function resume(account: Account, subscription: SubscriptionRow): void {
  const { entity } = subscription;
  const isBetweenCycles = !isInCycle(account, subscription);
  Object.assign(entity, { status: "active", paused_at: null, pause_initiated_by: null });
  if (isBetweenCycles) {
    anchorAt(subscription, account.now);
    entity.charge_at = account.now;
  } else awaitNextCycle(account, subscription);
  announce(account, "resumed", subscription);
  if (isBetweenCycles) beginCycle(account, subscription);
}

export function isInCycle(account: Account, { entity }: SubscriptionRow): boolean {
  return account.now < (entity.current_end ?? 0);
}

/** An invoice for the first payment ends with it. Those of cycles stay issued, and can still be paid. */
export function end(
  account: Account,
  subscription: SubscriptionRow,
  status: "cancelled" | "completed" | "expired",
  payment?: PaymentRow,
): void {
  const { entity, invoices } = subscription;
  if (entity.status === "created") for (const invoice of invoices) enter(account, invoice, "cancelled");
  subscription.alarm.clear();
  scheduleChange(subscription, undefined);
  Object.assign(entity, { status, ended_at: account.now, charge_at: null });
  if (status !== "expired") announce(account, status, subscription, payment);
}
