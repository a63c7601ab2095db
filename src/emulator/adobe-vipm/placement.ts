import type { ApiOrder } from "../../../generated/adobe-vipm/schemas.js";
import type { Marketplace } from "./marketplace.js";
import { headOf, itemOf } from "./order-views.js";
import { Pending } from "./pending.js";
import { ACTIVE, COMPLETE, type CustomerRow, type Draft, linkTo, type OrderRow, PENDING } from "./records.js";

/** What one type of order does when Adobe has finished with it. */
export interface Ending {
  complete(order: OrderRow): void;
  fail?(order: OrderRow): void;
}

const CUSTOMER_INACTIVE = "1024";

/** Stores an order as pending. From here on nothing refuses it, though it can fail. */
export function place(market: Marketplace, customer: CustomerRow, draft: Draft, ending: Ending): OrderRow {
  const orderId = market.newId(market.orders);
  const lines = draft.lines.map((line) => ({ ...line, item: itemOf(line, PENDING), returned: 0 }));
  const entity: ApiOrder = {
    ...headOf(market, customer, draft),
    orderId,
    status: PENDING,
    source: "API",
    lineItems: lines.map(({ item }) => item),
    links: { self: linkTo(`/v3/customers/${customer.entity.customerId}/orders/${orderId}`) },
  };
  const forcedFailure = market.comingFailures.shift();
  const pending = new Pending(market.world.clock, () => {
    customer.pending.finish();
    customer.openOrders.delete(order);
    entity.status = forcedFailure ?? (customer.entity.status === ACTIVE ? COMPLETE : CUSTOMER_INACTIVE);
    for (const { item } of lines) item.status = entity.status;
    if (entity.status === COMPLETE) ending.complete(order);
    else ending.fail?.(order);
  });
  const order: OrderRow = { ...draft, entity, lines, pending };
  customer.openOrders.add(order);
  customer.orders.add(orderId, order);
  return market.orders.add(orderId, order);
}
