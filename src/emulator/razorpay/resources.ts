import { BILLING } from "./billing.js";
import { customers } from "./customers.js";
import { orders } from "./orders.js";
import { payments } from "./payments.js";
import { refunds } from "./refunds.js";
import type { Resource } from "./resource.js";

export const RESOURCES: Resource[] = [customers, orders, payments, refunds, ...BILLING];
