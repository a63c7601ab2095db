import { addYears, type Day } from "./calendar.js";
import { levelEarned, priceAtLevel } from "./lines.js";
import type { Marketplace } from "./marketplace.js";
import { levelFor } from "./offers.js";
import { place } from "./placement.js";
import { ACTIVE, type CustomerRow, type Draft, INACTIVE, type OrderRow } from "./records.js";
import { changeSeats, liveSubscriptions, renewalQuantityOf, seatsOf, setLevel, subscribe, sum } from "./seats.js";
import { termEndFor } from "./terms.js";

/** Places a new order or a renewal, whose seats come when it completes. */
export function placePurchase(market: Marketplace, customer: CustomerRow, draft: Draft): OrderRow {
  return place(market, customer, draft, { complete: (order) => provision(market, customer, order) });
}

/** What Adobe would order when the term ends: the seats that are set to renew, less those that were renewed early. */
export function automaticRenewal(customer: CustomerRow, termEnd: Day): Draft {
  const lines = liveSubscriptions(customer)
    .map((held) => ({ held, quantity: held.renews ? renewalQuantityOf(held) - held.renewed : 0 }))
    .filter(({ quantity }) => quantity > 0)
    .map(({ held: { id, offer, currencyCode, deploymentId }, quantity }, index) => {
      return { number: index + 1, subscriptionId: id, offer, quantity, currencyCode, deploymentId };
    });
  const level = levelFor(seatsOf(customer, "renewed") + sum(lines, ({ quantity }) => quantity));
  const terms = { level, from: termEnd, to: addYears(termEnd, 1) };
  return { orderType: "RENEWAL", forNextTerm: true, lines: priceAtLevel(lines, terms) };
}

function provision(market: Marketplace, customer: CustomerRow, order: OrderRow): void {
  const { forNextTerm, lines } = order;
  const count = forNextTerm ? "renewed" : "held";
  const isRenewal = order.orderType === "RENEWAL";
  // A late renewal keeps its anniversary, though it completes just after the last day for it.
  const day = isRenewal ? order.entity.creationDate.slice(0, 10) : market.today;
  const termEnd = customer.termEnd ?? beginTerm(market, customer, day);
  order.termEnd = forNextTerm ? addYears(termEnd, 1) : termEnd;
  if (forNextTerm) customer.entity.cotermDate = order.termEnd;
  setLevel(customer, levelEarned(customer, lines, isRenewal ? seatsOf(customer, count) : 0));
  for (const line of lines) {
    const subscription = subscribe(market, customer, line, termEnd);
    changeSeats(subscription, count, line.quantity);
    line.subscriptionId = subscription.id;
    line.item.subscriptionId = subscription.id;
    line.item.remainingQuantity = line.quantity;
  }
}

function beginTerm(market: Marketplace, customer: CustomerRow, day: Day): Day {
  const termEnd = termEndFor(customer, day);
  customer.historyStart = customer.lastTermEnd;
  customer.termEnd = termEnd;
  customer.entity.cotermDate = termEnd;
  market.world.clock.at(Date.parse(termEnd), () => endTerm(market, customer, termEnd));
  return termEnd;
}

/** The anniversary. It is one step, so that no call meets a customer who is between two terms. */
function endTerm(market: Marketplace, customer: CustomerRow, termEnd: Day): void {
  for (const { pending } of customer.openOrders.all) pending.finish();
  const draft = automaticRenewal(customer, termEnd);
  if (draft.lines.length > 0) {
    const order = placePurchase(market, customer, draft);
    order.entity.source = "System";
    order.pending.finish();
  }
  customer.termEnd = undefined;
  customer.lastTermEnd = termEnd;
  const renewed = seatsOf(customer, "renewed");
  setLevel(customer, levelFor(renewed));
  const renewalDate = renewed > 0 ? beginTerm(market, customer, termEnd) : termEnd;
  for (const subscription of liveSubscriptions(customer)) {
    // One that ends goes on showing its seats and its date.
    if (subscription.renewed === 0) subscription.status = INACTIVE;
    else Object.assign(subscription, { status: ACTIVE, held: subscription.renewed, renewed: 0, renewalDate });
  }
}
