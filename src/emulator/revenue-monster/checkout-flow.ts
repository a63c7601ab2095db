import { notify } from "./callbacks.js";
import { returnUrlOf } from "./links.js";
import type { Merchant } from "./merchant.js";
import { splitMethod } from "./methods.js";
import type { Checkout, Transaction } from "./records.js";
import { quoted, refuse } from "./refuse.js";
import { change, openTransaction, settle } from "./transaction-flow.js";

/** No page names the status of a checkout that is still open. */
export const OPEN = "IN_PROCESS";

export function isOpen({ entity }: Checkout): boolean {
  return entity.status === OPEN;
}

function requireOpen({ entity: { id, status } }: Checkout): void {
  if (status === "SUCCESS") refuse("ORDER_PAID", `The checkout ${id} is already paid.`);
  if (status === "EXPIRED") refuse("TRANSACTION_EXPIRED", `The checkout ${id} has expired.`);
  if (status !== OPEN) refuse("ORDER_CLOSED", `The checkout ${id} has ended as ${status}.`);
}

/** The methods on offer, with the one that was picked first. */
export function methodsOn({ entity, method }: Checkout): string[] {
  return method ? [...new Set([method, ...entity.method])] : entity.method;
}

/** Starts the checkout's transaction with a method, named with or without its region, or changes its method. */
export function pickMethod(merchant: Merchant, checkout: Checkout, name?: string): Transaction {
  requireOpen(checkout);
  const { entity, store } = checkout;
  const method = methodsOn(checkout).find((each) => [undefined, each, splitMethod(each).method].includes(name));
  if (!method) {
    const cause = `The checkout offers ${entity.method.join(", ")}, but not ${quoted(name ?? "")}.`;
    refuse("INVALID_PAYMENT_SUBSCRIPTION_METHOD", cause);
  }
  if (!checkout.transaction) {
    const { currencyType: _, ...order } = entity.order;
    checkout.transaction = openTransaction(merchant, { store, order, method, type: entity.type });
    Object.assign(entity, { transactionId: checkout.transaction.transactionId, updatedAt: merchant.now });
  } else if (method !== checkout.method) {
    // What was known of the other method, such as its bank, no longer holds.
    change(merchant, checkout.transaction, { ...splitMethod(method), extraInfo: undefined });
  }
  checkout.method = method;
  return checkout.transaction;
}

/** Ends a checkout with a payment, which fails if there is a reason for that. Only a success is notified. */
export function payCheckout(merchant: Merchant, checkout: Checkout, method?: string, failure?: string): Transaction {
  const transaction = pickMethod(merchant, checkout, method);
  settle(merchant, transaction, failure);
  Object.assign(checkout.entity, { status: transaction.status, updatedAt: merchant.now });
  if (!failure)
    notify(merchant.world, checkout.entity.notifyUrl, { eventType: "PAYMENT_WEB_ONLINE", data: transaction });
  return transaction;
}

/** Ends a checkout unpaid, unless it has ended. */
export function closeCheckout(merchant: Merchant, checkout: Checkout, status: "CANCELLED" | "EXPIRED"): void {
  if (!isOpen(checkout)) return;
  const { entity, transaction } = checkout;
  Object.assign(entity, { status, updatedAt: merchant.now });
  if (transaction?.status === "IN_PROCESS") settle(merchant, transaction, `The checkout ended as ${status}`);
}

/** Where the browser goes once a checkout has ended. */
export function checkoutReturnUrl({ entity: { redirectUrl, status, order }, transaction }: Checkout): string {
  const reason = status === "FAILED" && transaction?.error?.message;
  return returnUrlOf(redirectUrl, { status, orderId: order.id, ...(reason && { reason }) });
}
