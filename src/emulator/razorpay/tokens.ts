import type { PaymentCreateRecurringParams } from "../../../generated/razorpay/schemas.js";
import { NotEmulated } from "../core/errors.js";
import { type Account, MINUTES } from "./account.js";
import { collection, matches } from "./lists.js";
import { whyNotDue } from "./mandate-schedule.js";
import { moveToken, TOKENS, type TokenRow } from "./mandates.js";
import { billOf, orderCheckout } from "./order-payment.js";
import { CUSTOMERS, ORDERS, type OrderRow } from "./records.js";
import { BY_STATE, refuse } from "./refuse.js";
import type { Resource } from "./resource.js";
import { chargeSaved } from "./saved-method.js";

export const tokens: Resource = {
  handlers: {
    "customers.listTokens"(account, { ids }) {
      const { id } = account.find(CUSTOMERS, ids.customer_id).entity;
      const own = account.table(TOKENS).rows.filter((token) => isOf(id, token) && !hasExpired(account, token));
      return collection(own.map(({ entity }) => entity).reverse());
    },

    "customers.getToken": (account, { ids }) => tokenOf(account, ids.customer_id, ids.token_id).entity,

    "customers.deleteToken"(account, { ids }) {
      const { entity, alarm } = tokenOf(account, ids.customer_id, ids.token_id);
      alarm.clear();
      account.table(TOKENS).delete(entity.id);
      return { deleted: true };
    },

    "customers.cancelToken"(account, { ids }) {
      const token = tokenOf(account, ids.customer_id, ids.token_id);
      const status = token.entity.recurring_details?.status;
      if (status !== "initiated" && status !== "confirmed") {
        refuse("The mandate is not in a cancellable state.", { ...BY_STATE, reason: "invalid_mandate_state" });
      }
      moveToken(account, token, "cancellation_initiated");
      token.alarm.set(account.now + MINUTES, () => moveToken(account, token, "cancelled"));
      return { status: "cancellation_initiated" };
    },

    "payments.createRecurring"(account, { body }) {
      const { email, contact, description, notes } = body;
      if (Number(body.recurring) === 0) throw new NotEmulated("with recurring turned off");
      const token = tokenOf(account, body.customer_id, body.token);
      const order = account.find(ORDERS, body.order_id);
      if (!matches<string>(body.method, token.entity.method)) {
        refuse("The method does not match with the token.", { field: "method" });
      }
      checkOrder(order, body);
      checkToken(account, token, order);
      const payment = chargeSaved(account, token, order, { email, contact: String(contact), description, notes });
      const { id: razorpay_payment_id, status } = payment.entity;
      if (status === "failed") return { razorpay_payment_id };
      token.chargedAt = account.now;
      token.entity.used_at = account.now;
      return { razorpay_payment_id, ...orderCheckout(account, payment) };
    },
  },
};

function isOf(customerId: string, { consent }: TokenRow): boolean {
  return consent?.customer_id === customerId;
}

function hasExpired(account: Account, { mandate }: TokenRow): boolean {
  return mandate.expire_at <= account.now;
}

function tokenOf(account: Account, customerId: string, tokenId: string): TokenRow {
  account.find(CUSTOMERS, customerId);
  const token = account.find(TOKENS, tokenId);
  return isOf(customerId, token) ? token : refuse("The id provided does not exist", { source: "internal" });
}

function checkOrder(order: OrderRow, { amount, currency, customer_id }: PaymentCreateRecurringParams): void {
  const bill = billOf(order);
  if (order.entity.token) throw new NotEmulated("for an order that registers a mandate");
  if (bill.closed) refuse(bill.closed, BY_STATE);
  if (bill.partial && Number(amount) < order.entity.amount_due) throw new NotEmulated("for a part of an order");
  if (Number(amount) !== bill.amount) refuse("The amount does not match with the order amount.", { field: "amount" });
  if (currency !== bill.currency) refuse("The currency does not match with the order currency.", { field: "currency" });
  if ((order.entity.customer_id ?? customer_id) !== customer_id) {
    refuse("The order belongs to another customer.", { field: "customer_id" });
  }
}

function checkToken(account: Account, token: TokenRow, order: OrderRow): void {
  const { method, recurring_details } = token.entity;
  const { amount = 0, currency, methods = [method] } = billOf(order);
  if (recurring_details?.status !== "confirmed") refuse("Token is not confirmed for recurring payments.", BY_STATE);
  if (hasExpired(account, token)) refuse("Token has expired and cannot be used for recurring payments.", BY_STATE);
  if (!methods.includes(method)) refuse(`The order does not take the token's method, ${method}.`, { field: "token" });
  if (currency !== token.currency) refuse("The currency does not match with the mandate.", { field: "currency" });
  if (amount > token.mandate.max_amount) refuse("Amount exceeds maximum amount allowed", { field: "amount" });
  const notDue = whyNotDue(token, account.now);
  if (notDue) refuse(notDue, BY_STATE);
}
