import { MINUTE } from "../core/clock.js";
import { closeCheckout } from "./checkout-flow.js";
import { pageOf } from "./lists.js";
import type { Merchant } from "./merchant.js";
import type { Transaction } from "./records.js";
import { quoted, refuse } from "./refuse.js";
import { type Resource, success } from "./resource.js";
import { refund, reverse } from "./transaction-flow.js";

/** How long after its start a transaction can be reversed. */
export const REVERSAL_WINDOW: number = 15 * MINUTE;

/** Reading transactions, and giving their money back. */
export const transactions: Resource = {
  handlers: {
    "transactions.get": (merchant, { ids }) => success(byId(merchant, ids.transactionId)),

    "transactions.getByOrder": (merchant, { ids }) => success(byOrder(merchant, ids.orderId)),

    "transactions.list": (merchant, { query: { cursor, limit } }) =>
      pageOf(merchant.transactions.rows, { cursor, limit, newestFirst: true }),

    "payments.refund"(merchant, { body }) {
      const transaction = byId(merchant, body.transactionId);
      const { status, balanceAmount, order } = transaction;
      const { type, amount } = body.refund;
      if (status === "FULL_REFUNDED") refuse("PAYMENT_FULLY_REFUNDED", "Nothing is left to refund.");
      if (status !== "SUCCESS" && status !== "PARTIAL_REFUNDED") {
        refuse("TRANSACTIN_STATUS_NOT_SUCCESS", `The transaction is ${status}.`);
      }
      if (type === "FULL" && amount !== order.amount) {
        refuse("REFUND_AMT_NOT_SAME_AS_TRANSACTION", `A FULL refund is for ${order.amount} sen. Use PARTIAL for less.`);
      }
      if (amount > balanceAmount) refuse("INSUFFICIENT_REFUND_AMOUNT", `Only ${balanceAmount} sen are left to refund.`);
      refund(merchant, transaction, amount);
      return success(transaction);
    },

    "payments.reverse"(merchant, { body: { orderId } }) {
      const transaction = byOrder(merchant, orderId);
      const { status, createdAt } = transaction;
      if (status !== "SUCCESS" && status !== "IN_PROCESS") {
        refuse("FAILED_TO_REVERSE_ORDER", `The transaction is ${status}.`);
      }
      if (Date.parse(merchant.now) - Date.parse(createdAt) > REVERSAL_WINDOW) {
        refuse("EXCEED_TIME_FOR_REVERSE_TRANSACTION", "The transaction is over 15 minutes old. Refund it instead.");
      }
      reverse(merchant, transaction);
      const checkout = merchant.orders.get(orderId)?.checkout;
      if (checkout) closeCheckout(merchant, checkout, "CANCELLED");
      return success(transaction);
    },
  },
};

function byId(merchant: Merchant, id: string): Transaction {
  return merchant.transactions.get(id) ?? refuse("TRANSACTION_NOT_FOUND", `No transaction has the id ${quoted(id)}.`);
}

function byOrder({ orders }: Merchant, id: string): Transaction {
  return orders.get(id)?.transaction ?? refuse("TRANSACTION_NOT_FOUND", `The order ${quoted(id)} has no transaction.`);
}
