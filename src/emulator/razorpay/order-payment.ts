import { EmulatorError } from "../core/errors.js";
import type { Account } from "./account.js";
import { leastAmount } from "./money.js";
import { makePayment } from "./payment-flow.js";
import { CUSTOMERS, type OrderRow, type PaymentRow } from "./records.js";
import type { Attempt, Bill } from "./resource.js";
import { sign } from "./signature.js";

export function billOf(order: OrderRow): Bill {
  const { amount_due: amount, currency, partial_payment: partial, method, receipt } = order.entity;
  return {
    description: receipt,
    amount,
    currency,
    partial,
    methods: method ? [method] : order.followers.find(({ methods }) => methods)?.methods,
    closed: whyClosed(order),
  };
}

function whyClosed({ entity, payments, followers }: OrderRow): string | undefined {
  const reason = followers.map((follower) => follower.closed?.()).find(Boolean);
  if (reason) return reason;
  if (entity.status === "paid") return "The order is already paid.";
  const waiting = payments.find((payment) => payment.entity.status === "authorized");
  return waiting && `The order's payment ${waiting.entity.id} is authorized, and waits to be captured.`;
}

/** One try at paying an order. Whatever is paid through an order comes here, so that its amounts always add up. */
export function payOrder(account: Account, order: OrderRow, attempt: Attempt): PaymentRow {
  const { entity } = order;
  const closed = whyClosed(order);
  if (closed) throw new EmulatorError(closed);
  const amount = attempt.amount ?? entity.amount_due;
  checkAmount(entity, amount);
  const customer =
    order.followers.find(({ payer }) => payer)?.payer ?? account.table(CUSTOMERS).get(entity.customer_id ?? "")?.entity;
  const payer = { email: customer?.email ?? undefined, contact: customer?.contact ?? undefined };
  return makePayment(account, { amount, currency: entity.currency, order }, { ...payer, ...attempt });
}

type Dues = Pick<
  OrderRow["entity"],
  "currency" | "amount_paid" | "amount_due" | "partial_payment" | "first_payment_min_amount"
>;

/** Throws unless an order with these dues takes a payment of this amount. */
export function checkAmount(order: Dues, amount: number): void {
  const due = order.amount_due;
  if (amount === due) return;
  if (amount > due)
    throw new EmulatorError(`Payment amount is greater than the amount due for order, which is ${due}.`);
  if (!order.partial_payment) throw new EmulatorError(`It takes no partial payment, so the amount must be ${due}.`);
  const least = Math.max(leastAmount(order.currency), (order.amount_paid === 0 && order.first_payment_min_amount) || 0);
  if (amount < least) throw new EmulatorError(`This payment must be at least ${Math.min(least, due)}.`);
}

/** What Checkout hands back for a payment of an order. */
export function orderCheckout({ keySecret }: Account, { entity }: PaymentRow): Record<string, string> {
  return {
    razorpay_payment_id: entity.id,
    razorpay_order_id: entity.order_id ?? "",
    razorpay_signature: sign(keySecret, `${entity.order_id}|${entity.id}`),
  };
}

/** The `short_url` of something that a customer can pay. */
export function payUrl({ world }: Account, id: string): string {
  return `${world.origin}/_pay/${id}`;
}

/** Whether an order passes a list's `payment_id` filter, as each does if none was given. */
export function hasPayment(order: OrderRow | undefined, id: string | undefined): boolean {
  return id === undefined || Boolean(order?.payments.some(({ entity }) => entity.id === id));
}
