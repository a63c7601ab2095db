import { failureOf, refusalOf } from "../../contract/refusals/adobe-vipm.js";
import type { Rules, Shelf } from "../core/rules.js";
import { newestFirst, type Table } from "../core/table.js";
import { inspectorPage } from "../pages/inspector.js";
import { customers } from "./customers.js";
import { deployments } from "./deployments.js";
import { access, gateway } from "./gateway.js";
import { history } from "./history.js";
import { Marketplace } from "./marketplace.js";
import { orders, rejectSwitch } from "./orders.js";
import { resellers } from "./resellers.js";
import { addSample, SAMPLE } from "./sample.js";
import { subscriptions, subscriptionView } from "./subscriptions.js";

type AdobeVipmRules = Rules<Marketplace, Marketplace>;

export const HANDLERS: AdobeVipmRules["handlers"] = {
  ...access,
  ...resellers,
  ...customers,
  ...deployments,
  ...orders,
  ...history,
  ...subscriptions,
};

export const adobeVipmRules: AdobeVipmRules = {
  provider: "adobe-vipm",
  start: (world) => addSample(new Marketplace(world, SAMPLE.distributorId)),
  gateway,
  handlers: HANDLERS,
  refuse(faults, call) {
    // Nobody should have to mend a request, only to learn that it is not emulated.
    if (call.endpoint.id === "orders.create") rejectSwitch(call.body);
    return refusalOf(faults, call);
  },
  explain: ({ status, message, endpoint }) => failureOf(status, message, endpoint),
  controls: {
    "emulator.getSample": () => SAMPLE,
    "orders.failNext"(market, { status = "1004" }) {
      market.comingFailures.push(status);
      return {};
    },
  },
  page: (_, request) => inspectorPage("Adobe VIP Marketplace", request),
  inspect,
};

function inspect(market: Marketplace, count: number): Shelf[] {
  const shelf = <Row>(name: string, table: Table<Row>, show: (row: Row) => [id: string, value: object]): Shelf => ({
    name,
    total: table.size,
    objects: newestFirst(table.rows, { count })
      .map(show)
      .map(([id, value]) => ({ id, value })),
  });
  return [
    shelf("orders", market.orders, ({ entity }) => [entity.orderId, entity]),
    shelf("subscriptions", market.subscriptions, (row) => [row.id, subscriptionView(market, row)]),
    shelf("customers", market.customers, ({ entity }) => [entity.customerId, entity]),
    shelf("deployments", market.deployments, (entity) => [entity.deploymentId, entity]),
    shelf("resellers", market.resellers, ({ entity }) => [entity.resellerId, entity]),
  ].filter(({ total }) => total > 0);
}
