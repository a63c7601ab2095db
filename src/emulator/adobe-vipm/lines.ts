import type { OrderLineInput } from "../../../generated/adobe-vipm/schemas.js";
import type { Day } from "./calendar.js";
import { requireUsableDeployment } from "./deployments.js";
import { levelFor, mostSeats, offerIdOf, parseOffer, quoteFor } from "./offers.js";
import type { CustomerRow, Line } from "./records.js";
import { refuse, rejectUnemulated } from "./refuse.js";
import { holdingsOf, keyOf, sum } from "./seats.js";

/** A line before it has a discount level and a price. */
export type UnpricedLine = Omit<Line, "quote">;

/** What a line costs depends on the level that is due, and on the days that it pays for. */
export interface Terms {
  level: number;
  from: Day;
  to: Day;
}

export function fieldAt(index: number, name: string): string {
  return `lineItems[${index}].${name}`;
}

/** What every type of order asks of its lines. */
export function checkLineItems(
  lineItems: readonly { extLineItemNumber: number; discountCode?: unknown; flexDiscountCodes?: unknown }[],
): void {
  const numbers = new Set<number>();
  for (const [index, item] of lineItems.entries()) {
    rejectUnemulated(item, "discountCode", "flexDiscountCodes");
    if (numbers.has(item.extLineItemNumber)) refuse("2121", fieldAt(index, "extLineItemNumber"));
    numbers.add(item.extLineItemNumber);
  }
}

/** Reads the lines of a purchase. A product keeps the currency that it was first bought in. */
export function readLines(
  customer: CustomerRow,
  lineItems: readonly (OrderLineInput & { subscriptionId?: string })[],
  orderCurrency: string | undefined,
): UnpricedLine[] {
  const currencies = new Map(holdingsOf(customer).map((holding) => [keyOf(holding), holding.currencyCode]));
  return lineItems.map((item, index) => {
    const { extLineItemNumber: number, quantity, deploymentId, subscriptionId } = item;
    const offer = parseOffer(item.offerId, fieldAt(index, "offerId"));
    if (quantity > mostSeats(offer)) refuse("2120", fieldAt(index, "quantity"));
    if (deploymentId) requireUsableDeployment(customer, deploymentId, fieldAt(index, "deploymentId"));

    const field = fieldAt(index, "currencyCode");
    const currencyCode = item.currencyCode ?? orderCurrency ?? refuse("1122", field);
    if (!deploymentId && currencyCode !== (orderCurrency ?? currencyCode)) refuse("2137", field);
    const line = { number, offer, quantity, currencyCode, deploymentId, subscriptionId };
    if ((currencies.get(keyOf(line)) ?? currencyCode) !== currencyCode) refuse("2128", field);
    currencies.set(keyOf(line), currencyCode);
    return line;
  });
}

/** The level that an order earns by its own seats and by those in `besides`. It is never below the customer's. */
export function levelEarned(customer: CustomerRow, lines: readonly UnpricedLine[], besides = 0): number {
  return Math.max(customer.level, levelFor(besides + sum(lines, ({ quantity }) => quantity)));
}

/** Refuses an offer of a better level than is due. A worse one is the partner's own loss. */
export function priceAsOrdered(lines: UnpricedLine[], { level, from, to }: Terms): Line[] {
  return lines.map((line, index) => {
    const due = offerIdOf({ ...line.offer, level });
    if (line.offer.level > level) refuse("2129", fieldAt(index, "offerId"), `The best offer that is due is ${due}`);
    return { ...line, quote: quoteFor(line.offer, from, to) };
  });
}

/** Swaps each offer for the one of the level that is due. */
export function priceAtLevel(lines: UnpricedLine[], terms: Terms): Line[] {
  const swapped = lines.map((line) => ({ ...line, offer: { ...line.offer, level: terms.level } }));
  return priceAsOrdered(swapped, terms);
}
