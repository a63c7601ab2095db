import type { OrderCreateParams } from "../../../generated/razorpay/schemas.js";
import { NotEmulated } from "../core/errors.js";
import { type Account, DAYS, MINUTES } from "./account.js";
import { collection, matches, pageOf } from "./lists.js";
import { attachMandate, checkedMandate, isBankMandate } from "./mandates.js";
import { requireAmount } from "./money.js";
import { notesOf } from "./notes.js";
import { billOf, orderCheckout, payOrder } from "./order-payment.js";
import { type CapturePolicy, CUSTOMERS, ORDERS, type OrderRow } from "./records.js";
import { refuse } from "./refuse.js";
import type { Payable, Resource } from "./resource.js";
import { checkedTransfers, OVER_CAPTURED, Shares, shareOrder } from "./transfer-flow.js";

const CAPTURE_WINDOW = 3 * DAYS;

const payable: Payable<OrderRow> = {
  kind: ORDERS,
  bill: (_, order) => billOf(order),
  pay: payOrder,
  checkout: (account, _, payment) => orderCheckout(account, payment),
};

export const orders: Resource = {
  payable,
  handlers: {
    "orders.create"(account, { body }) {
      if (body.payment && "method" in body.payment) throw new NotEmulated("with a payment in it");
      if (body.notification) throw new NotEmulated("with a notification");
      const mandate = body.token || isBankMandate(body.method) ? checkedMandate(account, body) : undefined;
      if (!mandate) requireAmount(body.amount, body.currency);
      if (mandate && !body.customer_id) refuse("The customer id field is required.", { field: "customer_id" });
      if (mandate && body.partial_payment) throw new NotEmulated("with both a token and partial_payment");
      if (body.customer_id) account.find(CUSTOMERS, body.customer_id);
      if ((body.first_payment_min_amount ?? 0) > body.amount) {
        refuse("The first payment min amount may not be greater than the amount.", {
          field: "first_payment_min_amount",
        });
      }
      if (body.transfers && body.partial_payment) refuse("An order with transfers cannot take partial payments.");
      if (body.transfers && body.currency !== "INR") refuse("The currency should be INR for transfers");
      const shares = body.transfers && checkedTransfers(body.transfers, body.amount, OVER_CAPTURED);
      const order = openOrder(account, body);
      if (mandate) attachMandate(account, order, mandate);
      return shares ? { ...order.entity, transfers: shareOrder(account, order, shares) } : order.entity;
    },

    "orders.get": (account, { ids, query }) => expanded(account, account.find(ORDERS, ids.order_id), query["expand[]"]),

    "orders.list"(account, { query }) {
      const hasAuthorized = ({ payments }: OrderRow): number =>
        Number(payments.some(({ entity }) => entity.status === "authorized"));
      const keep = (order: OrderRow): boolean =>
        matches(query.receipt, order.entity.receipt) && matches<number>(query.authorized, hasAuthorized(order));
      return collection(
        pageOf(account.table(ORDERS).rows, query, keep).map((order) => expanded(account, order, query["expand[]"])),
      );
    },

    "orders.update"(account, { ids, body }) {
      const { entity } = account.find(ORDERS, ids.order_id);
      if (body.notes) entity.notes = notesOf(body.notes);
      return entity;
    },

    "orders.listPayments": (account, { ids }) => paymentsOf(account.find(ORDERS, ids.order_id)),
  },
};

/** Makes an order from terms that were checked. Payment links, invoices and subscriptions make theirs with it too. */
export function openOrder(account: Account, terms: OrderCreateParams): OrderRow {
  const { amount, currency, partial_payment, first_payment_min_amount, method, customer_id } = terms;
  const capture = capturePolicy(terms);
  const entity: OrderRow["entity"] = {
    id: account.newId(ORDERS),
    entity: "order",
    amount,
    amount_paid: 0,
    amount_due: amount,
    currency,
    receipt: terms.receipt ?? null,
    // No offer exists here, and Razorpay drops one that it does not know.
    offer_id: null,
    status: "created",
    attempts: 0,
    notes: notesOf(terms.notes),
    ...(partial_payment && { partial_payment: true, first_payment_min_amount }),
    ...(method && { method }),
    ...(customer_id && { customer_id }),
    created_at: account.now,
  };
  return account.add(ORDERS, { entity, payments: [], capture, followers: [] });
}

function capturePolicy({ payment, payment_config, payment_capture = true }: OrderCreateParams): CapturePolicy {
  const settings = payment && "capture" in payment ? payment : payment_config;
  const { automatic_expiry_period: automatic, manual_expiry_period: manual } = settings?.capture_options ?? {};
  if (automatic !== undefined && manual !== undefined && manual < automatic) {
    refuse("The manual expiry period must be at least the automatic expiry period.", { field: "manual_expiry_period" });
  }
  const isAutomatic = settings ? settings.capture === "automatic" : Boolean(payment_capture);
  return {
    automatic: isAutomatic ? (automatic ?? Number.POSITIVE_INFINITY) * MINUTES : undefined,
    manual: manual === undefined ? CAPTURE_WINDOW : manual * MINUTES,
  };
}

function paymentsOf({ payments }: OrderRow): NonNullable<OrderRow["entity"]["payments"]> {
  return collection(payments.map(({ entity }) => entity).reverse());
}

function expanded(account: Account, order: OrderRow, expand: readonly string[] = []): OrderRow["entity"] {
  const transfers =
    expand.includes("transfers") &&
    account
      .part(Shares)
      .of(order)
      .map(({ entity }) => entity);
  return {
    ...order.entity,
    ...(expand.some((part) => part.startsWith("payments")) && { payments: paymentsOf(order) }),
    ...(transfers && { transfers: collection(transfers) }),
  };
}
