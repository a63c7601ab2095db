import type { ApiOrder } from "../../../generated/adobe-vipm/schemas.js";
import { createdWithin, linkedPage } from "./lists.js";
import type { Handlers } from "./marketplace.js";
import { orderView } from "./order-views.js";
import { rejectUnemulated } from "./refuse.js";

export const history: Handlers = {
  "orders.list"(market, { ids, query }) {
    rejectUnemulated(query, "fetch-recommendations");
    const customer = market.customer(ids.customerId);
    const isInRange = createdWithin({ "start-date": customer.historyStart, ...query }, "start-date", "end-date");
    const passes = (order: ApiOrder): boolean =>
      allows(query["order-type"], order.orderType) &&
      allows(query.status, order.status) &&
      allows(query["reseller-id"], customer.entity.resellerId) &&
      allows(query["reference-order-id"], order.referenceOrderId) &&
      order.lineItems.some(({ offerId }) => allows(query["offer-id"], offerId)) &&
      isInRange(order);
    const found = customer.orders.rows.filter(({ entity }) => passes(entity)).reverse();
    const page = linkedPage(found, `/v3/customers/${customer.entity.customerId}/orders`, query);
    return { ...page, items: page.items.map((order) => orderView(order, query["fetch-price"])) };
  },
};

/** A filter that was left out allows all values, and one that was repeated allows each of its own. */
function allows(filter: string | string[] | undefined, value: string): boolean {
  return typeof filter === "object" ? filter.includes(value) : value === (filter ?? value);
}
