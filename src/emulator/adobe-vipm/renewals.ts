import type {
  OrderPreviewRenewalParams,
  OrderRenewalParams,
  RenewalPreviewLineInput,
} from "../../../generated/adobe-vipm/schemas.js";
import { addYears, type Day } from "./calendar.js";
import { fieldAt, levelEarned, priceAsOrdered, priceAtLevel, readLines, type UnpricedLine } from "./lines.js";
import { automaticRenewal } from "./purchases.js";
import { type CustomerRow, type Draft, INACTIVE, type SubscriptionRow } from "./records.js";
import { refuse } from "./refuse.js";
import { keyOf, renewalQuantityOf, seatsOf } from "./seats.js";
import { isBeforeRenewal, isInGrace, termEndFor } from "./terms.js";

/** Whether a subscription has ended with its term, and a late renewal can still bring it back. */
export function isRenewableLate({ status, held, renewalDate }: SubscriptionRow, today: Day): boolean {
  return status === INACTIVE && held > 0 && isInGrace(renewalDate, today);
}

/** A renewal by hand, early or late. A preview without lines shows the automatic one. */
export function draftRenewal(
  customer: CustomerRow,
  { orderType, currencyCode, lineItems = [] }: OrderRenewalParams | OrderPreviewRenewalParams,
  today: Day,
): Draft {
  if (lineItems.length === 0) return comingRenewal(customer);
  if (customer.openOrders.renewal) refuse("4122");
  const items = lineItems.map((item, index) => withDefaults(customer, item, index, currencyCode));
  const lines = readLines(customer, items, currencyCode);
  const forNextTerm = isBeforeRenewal(customer, today, 1);
  if (!forNextTerm && !isInGrace(customer.lastTermEnd, today)) refuse("3122");
  const held = subscriptionsOf(customer, lines);
  if (forNextTerm) checkEarly(lines, held);
  else checkLate(lines, held, today);

  const termEnd = termEndFor(customer, today);
  const [from, to] = forNextTerm ? [termEnd, addYears(termEnd, 1)] : [addYears(termEnd, -1), termEnd];
  const level = levelEarned(customer, lines, seatsOf(customer, forNextTerm ? "renewed" : "held"));
  const price = orderType === "RENEWAL" ? priceAsOrdered : priceAtLevel;
  return { orderType: "RENEWAL", forNextTerm, lines: price(lines, { level, from, to }) };
}

function comingRenewal(customer: CustomerRow): Draft {
  const draft = automaticRenewal(customer, customer.termEnd ?? refuse("2136"));
  return draft.lines.length > 0 ? draft : refuse(seatsOf(customer, "renewed") > 0 ? "2164" : "2136");
}

/** A line can leave to its subscription the deployment, the currency and, in a preview, the quantity. */
function withDefaults(
  customer: CustomerRow,
  item: RenewalPreviewLineInput,
  index: number,
  orderCurrency: string | undefined,
): RenewalPreviewLineInput & { quantity: number } {
  if (!item.subscriptionId) return { ...item, quantity: item.quantity ?? refuse("1122", fieldAt(index, "quantity")) };
  const held = customer.subscriptions.get(item.subscriptionId) ?? refuse("3115", fieldAt(index, "subscriptionId"));
  const quantity = item.quantity ?? renewalQuantityOf(held) - held.renewed;
  if (quantity <= 0) refuse(held.renewed > 0 ? "2164" : "3121", fieldAt(index, "subscriptionId"));
  const currencyCode = orderCurrency && !held.deploymentId ? orderCurrency : held.currencyCode;
  return { deploymentId: held.deploymentId, currencyCode, ...item, quantity };
}

/** The subscription that each line names. A line for a product that the customer does not hold has none. */
function subscriptionsOf(customer: CustomerRow, lines: UnpricedLine[]): (SubscriptionRow | undefined)[] {
  const seen = new Set<string>();
  return lines.map((line, index) => {
    const key = keyOf(line);
    const held = customer.holdings.get(key);
    if (seen.has(key)) refuse("1117", fieldAt(index, "offerId"), "Another line renews the same product");
    seen.add(key);
    if (!line.subscriptionId) {
      return held && held.status !== INACTIVE ? refuse("1122", fieldAt(index, "subscriptionId")) : undefined;
    }
    if (held?.id === line.subscriptionId) return held;
    return refuse("3132", fieldAt(index, "offerId"), "The subscription is for another product or deployment");
  });
}

/** An early renewal covers seats that are held, or adds to products whose seats are all renewed. It cannot do both. */
function checkEarly(lines: UnpricedLine[], subscriptions: (SubscriptionRow | undefined)[]): void {
  const unrenewed = subscriptions.map((held) => (held ? Math.max(held.held - held.renewed, 0) : 0));
  const onlyAdds = unrenewed.every((seats) => seats === 0);
  for (const [index, { quantity }] of lines.entries()) {
    if (subscriptions[index]?.status === INACTIVE) refuse("3121", fieldAt(index, "subscriptionId"));
    if (onlyAdds || quantity <= (unrenewed[index] ?? 0)) continue;
    refuse("3121", fieldAt(index, "quantity"), "Renew the seats that are held first, and add more in a later order");
  }
}

/** A late renewal covers the last term's products, and no more seats than they had. */
function checkLate(lines: UnpricedLine[], subscriptions: (SubscriptionRow | undefined)[], today: Day): void {
  for (const [index, { quantity }] of lines.entries()) {
    const ended = subscriptions[index] ?? refuse("1122", fieldAt(index, "subscriptionId"));
    if (!isRenewableLate(ended, today)) refuse("3121", fieldAt(index, "subscriptionId"));
    if (quantity > ended.held) refuse("2120", fieldAt(index, "quantity"));
  }
}
