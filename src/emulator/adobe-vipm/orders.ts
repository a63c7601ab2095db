import type { OrderNewParams, OrderPreviewParams } from "../../../generated/adobe-vipm/schemas.js";
import { textAt } from "../../runtime/json.js";
import { NotEmulated } from "../core/errors.js";
import { WithStatus } from "../core/handlers.js";
import type { Day } from "./calendar.js";
import { checkLineItems, levelEarned, priceAsOrdered, priceAtLevel, readLines } from "./lines.js";
import type { Handlers, Marketplace } from "./marketplace.js";
import { orderView, previewOf } from "./order-views.js";
import { placePurchase } from "./purchases.js";
import type { CustomerRow, Draft, OrderRow } from "./records.js";
import { refuse, rejectUnemulated } from "./refuse.js";
import { draftRenewal } from "./renewals.js";
import { placeReturn } from "./returns.js";
import { termEndFor } from "./terms.js";

export const orders: Handlers = {
  "orders.create"(market, { ids, query, body }) {
    rejectSwitch(body);
    rejectUnemulated(query, "fetch-recommendations");
    const customer = market.customer(ids.customerId);
    checkLineItems(body.lineItems ?? []);
    if (body.orderType === "RETURN") return new WithStatus(201, placeReturn(market, customer, body).entity);

    const isNew = body.orderType === "NEW" || body.orderType === "PREVIEW";
    const draft: Draft = {
      ...(isNew ? draftNew(customer, body, market.today) : draftRenewal(customer, body, market.today)),
      externalReferenceId: body.externalReferenceId,
    };
    if (body.orderType.startsWith("PREVIEW")) return previewOf(market, customer, draft, query["fetch-price"]);
    return new WithStatus(201, placePurchase(market, customer, draft).entity);
  },

  "orders.get"(market, { ids, query }) {
    const order = orderOf(market, ids);
    order.pending.read();
    return orderView(order, query["fetch-price"]);
  },

  "orders.update": (market, { ids, body: { externalReferenceId } }) =>
    Object.assign(orderOf(market, ids).entity, { externalReferenceId }),
};

const SWITCH_TYPES = ["SWITCH", "PREVIEW_SWITCH", "REVERT_SWITCH", "PREVIEW_REVERT_SWITCH"] as const;

type Switch = { orderType: (typeof SWITCH_TYPES)[number] };

export function rejectSwitch<Body>(body: Body): asserts body is Exclude<Body, Switch> {
  const type = SWITCH_TYPES.find((each) => each === textAt(body, "orderType"));
  if (type) throw new NotEmulated(`for the order type ${type}`);
}

function orderOf(market: Marketplace, { customerId, orderId }: Record<"customerId" | "orderId", string>): OrderRow {
  return market.customer(customerId, "2115").orders.get(orderId) ?? refuse("2115");
}

function draftNew(customer: CustomerRow, params: OrderNewParams | OrderPreviewParams, today: Day): Draft {
  if (customer.openOrders.renewal?.forNextTerm) refuse("3131");
  const lines = readLines(customer, params.lineItems, params.currencyCode);
  const terms = { level: levelEarned(customer, lines), from: today, to: termEndFor(customer, today) };
  const price = params.orderType === "NEW" ? priceAsOrdered : priceAtLevel;
  return { orderType: "NEW", lines: price(lines, terms) };
}
