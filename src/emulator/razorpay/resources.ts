import { BILLING } from "./billing.js";
import { customers } from "./customers.js";
import { disputes } from "./disputes.js";
import { documents } from "./documents.js";
import { onDemandSettlements } from "./on-demand-settlements.js";
import { orders } from "./orders.js";
import { payments } from "./payments.js";
import { refunds } from "./refunds.js";
import type { Resource } from "./resource.js";
import { settlements } from "./settlements.js";
import { webhooks } from "./webhooks.js";

export const RESOURCES: Resource[] = [
  customers,
  orders,
  payments,
  refunds,
  ...BILLING,
  settlements,
  onDemandSettlements,
  disputes,
  documents,
  webhooks,
];
