import type { Day } from "./calendar.js";
import type { Marketplace } from "./marketplace.js";
import { levelText } from "./offers.js";
import { ACTIVE, type CustomerRow, type Holding, INACTIVE, SCHEDULED, type SubscriptionRow } from "./records.js";

/** The count that seats go to: that of the current term, or that of the next. */
export type Count = "held" | "renewed";

export function keyOf({ offer, deploymentId = "" }: Omit<Holding, "currencyCode">): string {
  return `${offer.product} ${deploymentId}`;
}

export function sum<Item>(items: readonly Item[], count: (item: Item) => number): number {
  return items.reduce((total, item) => total + count(item), 0);
}

export function liveSubscriptions({ subscriptions }: CustomerRow): SubscriptionRow[] {
  return subscriptions.rows.filter(({ status }) => status !== INACTIVE);
}

/** What the customer holds, has scheduled, or has on order. */
export function holdingsOf(customer: CustomerRow): Holding[] {
  return [...liveSubscriptions(customer), ...customer.openOrders.holdings];
}

export function seatsOf(customer: CustomerRow, count: Count): number {
  return sum(liveSubscriptions(customer), (subscription) => subscription[count]);
}

export function setLevel(customer: CustomerRow, level: number): void {
  customer.level = level;
  customer.entity.discounts = [{ offerType: "LICENSE", level: levelText(level) }];
}

/** It follows the seats until the partner sets it. */
export function renewalQuantityOf({ chosenQuantity, held, renewed }: SubscriptionRow): number {
  return chosenQuantity ?? Math.max(held, renewed);
}

/** The customer's live subscription to a product. One that had ended starts afresh under its old id. */
export function subscribe(
  market: Marketplace,
  customer: CustomerRow,
  holding: Holding & { subscriptionId?: string },
  renewalDate: Day,
): SubscriptionRow {
  const known = customer.holdings.get(keyOf(holding));
  if (known && known.status !== INACTIVE) return known;
  const subscription: SubscriptionRow = {
    id: known?.id ?? `${market.world.random.text(30, "0123456789abcdef")}NA`,
    customerId: customer.entity.customerId,
    offer: { ...holding.offer, level: 1 },
    currencyCode: holding.currencyCode,
    deploymentId: holding.deploymentId,
    status: SCHEDULED,
    held: 0,
    renewed: 0,
    renews: true,
    chosenQuantity: undefined,
    renewalDate,
    // A late renewal names the subscription, and carries it on.
    creationDate: known && holding.subscriptionId ? known.creationDate : market.timestamp,
  };
  if (known) return Object.assign(known, subscription);
  customer.holdings.set(keyOf(holding), subscription);
  customer.subscriptions.add(subscription.id, subscription);
  return market.subscriptions.add(subscription.id, subscription);
}

/** Adds seats, or takes them away. A subscription that is left with none ends, unless it was scheduled by itself. */
export function changeSeats(subscription: SubscriptionRow, count: Count, change: number): void {
  subscription[count] += change;
  const staysScheduled = subscription.status === SCHEDULED && subscription.chosenQuantity !== undefined;
  if (subscription.held > 0) subscription.status = ACTIVE;
  else if (subscription.renewed > 0 || staysScheduled) subscription.status = SCHEDULED;
  else Object.assign(subscription, { status: INACTIVE, renews: false, chosenQuantity: undefined });
}
