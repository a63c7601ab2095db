import type { OrderReturnParams } from "../../../generated/adobe-vipm/schemas.js";
import { DAY } from "../core/clock.js";
import { fieldAt } from "./lines.js";
import type { Marketplace } from "./marketplace.js";
import { levelFor } from "./offers.js";
import { place } from "./placement.js";
import {
  CANCELLED,
  COMPLETE,
  type CustomerRow,
  type Line,
  type LineRow,
  type OrderRow,
  type SubscriptionRow,
} from "./records.js";
import { refuse } from "./refuse.js";
import { changeSeats, keyOf, seatsOf, setLevel } from "./seats.js";

const RETURN_DAYS = 14;

/** Seats that are on their way back from one line of an earlier order. */
interface Claim {
  line: LineRow;
  quantity: number;
}

/** Places a return. It lowers `remainingQuantity` at once, so that a second return cannot claim the same seats. */
export function placeReturn(market: Marketplace, customer: CustomerRow, params: OrderReturnParams): OrderRow {
  const original = returnable(market, customer, params.referenceOrderId);
  const isForNextTerm = original.termEnd !== customer.termEnd;
  const claims = claimsOf(original, params, isForNextTerm);
  const lines = claims.map(({ line, quantity }): Line => ({ ...line, quantity, subscriptionId: undefined }));
  const draft = { orderType: "RETURN" as const, externalReferenceId: params.externalReferenceId, original, lines };
  for (const { line, quantity } of claims) line.item.remainingQuantity = remainingOf(line) - quantity;
  return place(market, customer, draft, {
    complete(order) {
      const held = (line: Line): SubscriptionRow => customer.holdings.get(keyOf(line)) as SubscriptionRow;
      for (const line of order.lines) line.item.subscriptionId = held(line).id;
      for (const { line, quantity } of claims) {
        changeSeats(held(line), isForNextTerm ? "renewed" : "held", -quantity);
        line.returned += quantity;
        if (line.returned === line.quantity) line.item.status = CANCELLED;
      }
      if (original.lines.every(({ item }) => item.status === CANCELLED)) original.entity.status = CANCELLED;
      const seats = Math.max(seatsOf(customer, "held"), seatsOf(customer, "renewed"));
      setLevel(customer, Math.min(customer.level, levelFor(seats)));
    },
    fail() {
      for (const { line, quantity } of claims) line.item.remainingQuantity = remainingOf(line) + quantity;
    },
  });
}

function remainingOf({ item }: LineRow): number {
  return item.remainingQuantity ?? 0;
}

function returnable(market: Marketplace, customer: CustomerRow, orderId: string): OrderRow {
  const order = customer.orders.get(orderId) ?? refuse("2115", "referenceOrderId");
  const { orderType, termEnd = "", entity } = order;
  if (orderType === "RETURN") refuse("2127", "referenceOrderId", "A return cannot be returned");
  if (entity.status !== COMPLETE && entity.status !== CANCELLED) {
    refuse("2116", "referenceOrderId", `The order's status is ${entity.status}`);
  }
  const age = Date.parse(market.timestamp) - Date.parse(entity.creationDate);
  if (age > RETURN_DAYS * DAY) refuse("2134", "referenceOrderId", `The order is over ${RETURN_DAYS} days old`);
  if (termEnd <= market.today) refuse("2134", "referenceOrderId", "The order's term has ended");
  return order;
}

function claimsOf(original: OrderRow, params: OrderReturnParams, wholeLinesOnly: boolean): Claim[] {
  return params.lineItems.map((item, index) => {
    const { quantity, currencyCode = item.deploymentId ? undefined : params.currencyCode } = item;
    const line =
      original.lines.find(({ number }) => number === item.extLineItemNumber) ??
      refuse("2131", fieldAt(index, "extLineItemNumber"));
    if (item.offerId !== line.item.offerId) refuse("2130", fieldAt(index, "offerId"));
    if (currencyCode && currencyCode !== line.currencyCode) refuse("2137", fieldAt(index, "currencyCode"));
    for (const name of ["deploymentId", "subscriptionId"] as const) {
      if (item[name] && item[name] !== line[name]) refuse("1117", fieldAt(index, name));
    }
    const remaining = remainingOf(line);
    const field = fieldAt(index, "quantity");
    if (remaining === 0) refuse("2133", fieldAt(index, "extLineItemNumber"));
    if (quantity > remaining) refuse("RETURN_QTY_EXCEEDS_REMAINING", field, `${remaining} can be returned`);
    if (quantity < remaining && wholeLinesOnly) refuse("2127", field, "An early renewal's line is returned whole");
    return { line, quantity };
  });
}
