import type {
  ApiAddress,
  ApiCustomer,
  ApiDeployment,
  ApiLink,
  ApiOrder,
  ApiOrderLineItem,
  ApiReseller,
} from "../../../generated/adobe-vipm/schemas.js";
import type { Table } from "../core/table.js";
import type { Day } from "./calendar.js";
import type { Offer, Quote } from "./offers.js";
import type { OpenOrders } from "./open-orders.js";
import type { Pending } from "./pending.js";

/** An active account, subscription or deployment. */
export const ACTIVE = "1000";
/** An order or line that went through. */
export const COMPLETE = "1000";
export const PENDING = "1002";
export const INACTIVE = "1004";
export const CANCELLED = "1008";
export const SCHEDULED = "1009";

export interface ResellerRow {
  entity: ApiReseller;
  pending: Pending;
  customers: CustomerRow[];
  /** The company name and first administrator that each of its customers came with. */
  identities: Set<string>;
}

export interface CustomerRow {
  entity: ApiCustomer & { companyProfile: { address: ApiAddress } };
  pending: Pending;
  reseller: ResellerRow;
  /** The discount level, from 1 to 4. */
  level: number;
  /** The day on which the current term ends, if one is running. An early renewal moves `cotermDate` past it. */
  termEnd?: Day;
  /** Where the order history starts by default: at the end of the term before the latest, if there was one. */
  historyStart?: Day;
  /** The day on which the last term ended. */
  lastTermEnd?: Day;
  orders: Table<OrderRow>;
  openOrders: OpenOrders;
  deployments: Table<ApiDeployment>;
  subscriptions: Table<SubscriptionRow>;
  /** The subscriptions by product and deployment. */
  holdings: Map<string, SubscriptionRow>;
}

/** A product in one place. A customer has one subscription for each. */
export interface Holding {
  offer: Offer;
  currencyCode: string;
  deploymentId?: string;
}

export interface SubscriptionRow extends Holding {
  id: string;
  customerId: string;
  status: typeof ACTIVE | typeof INACTIVE | typeof SCHEDULED;
  /** The seats of the term that ends on `renewalDate`. */
  held: number;
  /** The seats that are already bought for the term after it. */
  renewed: number;
  renews: boolean;
  /** The renewal quantity, once the partner has set one. */
  chosenQuantity?: number;
  renewalDate: Day;
  creationDate: string;
}

/** A line that has passed its checks. */
export interface Line extends Holding {
  number: number;
  quantity: number;
  subscriptionId?: string;
  quote: Quote;
}

export interface LineRow extends Line {
  item: ApiOrderLineItem;
  /** The seats that completed returns took back. */
  returned: number;
}

/** An order that has passed its checks, and has changed nothing yet. */
export interface Draft {
  orderType: "NEW" | "RENEWAL" | "RETURN";
  externalReferenceId?: string;
  lines: Line[];
  /** Whether it buys seats for the term after the current one. */
  forNextTerm?: boolean;
  /** The order that it returns. */
  original?: OrderRow;
}

export interface OrderRow extends Draft {
  entity: ApiOrder;
  lines: LineRow[];
  pending: Pending;
  /** The end of the term that its seats are for, once it is complete. */
  termEnd?: Day;
}

export function linkTo(uri: string): ApiLink {
  return { uri, method: "GET", headers: [] };
}
