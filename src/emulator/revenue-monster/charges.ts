import type { CustomerOrderCreateParams } from "../../../generated/revenue-monster/schemas.js";
import { notify } from "./callbacks.js";
import type { Merchant } from "./merchant.js";
import { CARD_METHOD } from "./methods.js";
import type { Customer, Transaction } from "./records.js";
import { DECLINED, openTransaction, settle } from "./transaction-flow.js";

/** Charges a customer's card. A decline still makes an order and a transaction, but no callback. */
export function charge(
  merchant: Merchant,
  customer: Customer,
  { amount, title, description }: Omit<CustomerOrderCreateParams, "currency">,
): Transaction {
  const { entity, store } = customer;
  const { id: customerId, merchantId, storeId, name, email, countryCode, phoneNumber } = entity;
  const id = merchant.newId();
  const order = {
    id: `${id}R0`,
    title: title || (entity.productName ?? ""),
    detail: description || (entity.productDescription ?? ""),
    additionalData: id,
    amount,
  };
  const opening = { store, order, type: "RECURRING_PAYMENT", source: "RECURRING", method: CARD_METHOD };
  const transaction = openTransaction(merchant, opening);
  const isDeclined = customer.declines > 0;
  if (isDeclined) customer.declines--;
  settle(merchant, transaction, isDeclined ? DECLINED : undefined);

  const { transactionId, status, createdAt, updatedAt } = transaction;
  const facts = { merchantId, storeId, status, createdAt, updatedAt, amount, currency: "MYR" };
  customer.orders.push({
    id,
    paymentUrl: "",
    recurringPaymentId: "0",
    recurringCustomerId: customerId,
    checkoutId: "",
    transactionId,
    recurringReference: createdAt.slice(0, 10).replaceAll("-", ""),
    ...facts,
  });
  if (!isDeclined) {
    const data = { ...facts, orderId: order.id, customerId, name, email, countryCode, phoneNumber };
    notify(merchant.world, entity.notifyUrl, { eventType: "RECURRING_PAYMENT", data });
  }
  return transaction;
}
