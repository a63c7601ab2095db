import type { ApiCustomer, ApiOrder, ApiPayment, ApiRefund } from "../../../generated/razorpay/schemas.js";
import type { Cancel } from "../core/clock.js";
import type { Kind, Row } from "./account.js";

// The objects that most other resources build on.

export type CustomerRow = Row<ApiCustomer>;
export type RefundRow = Row<ApiRefund>;

export interface OrderRow extends Row<ApiOrder & { amount_paid: number; offer_id: string | null }> {
  /** Oldest first. */
  payments: PaymentRow[];
  capture: CapturePolicy;
  followers: OrderFollower[];
}

/** For how many seconds after its creation a payment is captured automatically, and can be captured at all. */
export interface CapturePolicy {
  automatic: number | undefined;
  manual: number;
}

/** Something that lives on an order, such as a payment link, an invoice, a mandate or a share for a linked account. */
export interface OrderFollower {
  /** What each of the order's payments carries because of it. */
  paymentFields?: Partial<ApiPayment>;
  /** The methods that the order takes, unless it names one itself. */
  methods?: string[];
  /** Who pays, unless the attempt says. */
  payer?: { email?: string | null; contact?: string | null };
  /** Why the order takes no payment now, as a sentence. */
  closed?(): string | undefined;
  /** Hears of a payment that is authorized, before its event is sent. */
  onAuthorized?(payment: PaymentRow): void;
  /** Hears of a payment that failed, after its event was sent. */
  onFailed?(payment: PaymentRow): void;
  /** Hears of a payment that is captured, after the payment's and the order's events were sent. */
  onCaptured?(payment: PaymentRow): void;
}

export interface PaymentRow extends Row<ApiPayment> {
  order?: OrderRow;
  /** Oldest first. */
  refunds: RefundRow[];
  /** Calls off the refund of a payment that waits for capture. */
  cancelTimeOut?: Cancel;
  /** Set while a dispute is undecided, or once one is lost. */
  disputed?: boolean;
}

export const CUSTOMERS: Kind<CustomerRow> = { name: "Customers", prefix: "cust" };
export const ORDERS: Kind<OrderRow> = { name: "Orders", prefix: "order" };
export const PAYMENTS: Kind<PaymentRow> = { name: "Payments", prefix: "pay" };
export const REFUNDS: Kind<RefundRow> = { name: "Refunds", prefix: "rfnd" };
