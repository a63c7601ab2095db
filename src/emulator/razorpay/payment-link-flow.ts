import type { ApiPaymentLink } from "../../../generated/razorpay/schemas.js";
import { type Account, DAYS, type Kind, type Row } from "./account.js";
import type { Alarm } from "./alarm.js";
import { emit } from "./events.js";
import { checkAmount, payOrder } from "./order-payment.js";
import { openOrder } from "./orders.js";
import { capturedInEvent } from "./payment-flow.js";
import type { OrderRow, PaymentRow } from "./records.js";
import type { Payable } from "./resource.js";
import { sign } from "./signature.js";

// A link's states: created, then partially_paid or paid; from created alone, cancelled or expired.

export interface LinkRow extends Row<ApiPaymentLink> {
  /** Made at the first try to pay. */
  order?: OrderRow;
  methods: string[];
  expiry: Alarm;
}

export const LINKS: Kind<LinkRow> = { name: "Payment links", prefix: "plink" };

/** Six months: the longest that a link lives, and its life if it has no `expire_by`. */
export const LINK_LIFE = 184 * DAYS;

export const linkPayable: Payable<LinkRow> = {
  kind: LINKS,

  bill: (_, { entity, methods }) => ({
    description: entity.description,
    amount: entity.amount - entity.amount_paid,
    currency: entity.currency,
    partial: entity.accept_partial,
    methods,
    closed: whyClosed(entity),
    callbackUrl: entity.callback_url,
  }),

  pay(account, link, attempt) {
    if (link.order) return payOrder(account, link.order, attempt);
    const { amount, currency } = link.entity;
    checkAmount({ ...partsOf(link), currency, amount_paid: 0, amount_due: amount }, attempt.amount ?? amount);
    return payOrder(account, openLinkOrder(account, link), attempt);
  },

  checkout({ keySecret }, { entity: link }, { entity: payment }) {
    return {
      razorpay_payment_id: payment.id,
      razorpay_payment_link_id: link.id,
      razorpay_payment_link_reference_id: link.reference_id,
      razorpay_payment_link_status: link.status,
      razorpay_signature: sign(keySecret, [link.id, link.reference_id, link.status, payment.id].join("|")),
    };
  },
};

export function isOpen({ status }: ApiPaymentLink): boolean {
  return status === "created" || status === "partially_paid";
}

function whyClosed(link: ApiPaymentLink): string | undefined {
  return isOpen(link) ? undefined : `The payment link is ${link.status}.`;
}

/** A link's terms for partial payment, as its order has them. */
export function partsOf({ entity }: LinkRow): { partial_payment: boolean; first_payment_min_amount: number } {
  return { partial_payment: entity.accept_partial, first_payment_min_amount: entity.first_min_partial_amount };
}

function openLinkOrder(account: Account, link: LinkRow): OrderRow {
  const { id, amount, currency, reference_id, notes, customer } = link.entity;
  const order = openOrder(account, { amount, currency, receipt: reference_id || undefined, ...partsOf(link) });
  Object.assign(order.entity, { notes, description: null, checkout: null });
  order.followers.push({
    methods: link.methods,
    payer: customer,
    paymentFields: { description: `#${id.slice("plink_".length)}` },
    closed: () => whyClosed(link.entity),
    onCaptured: (payment) => credit(account, link, order, payment),
  });
  link.order = order;
  link.entity.order_id = order.entity.id;
  return order;
}

function credit(account: Account, link: LinkRow, { entity: order }: OrderRow, { entity: payment }: PaymentRow): void {
  const { entity } = link;
  const { id: payment_id, amount, method, created_at } = payment;
  const status = order.amount_due === 0 ? "paid" : "partially_paid";
  link.expiry.clear();
  entity.payments = [...(entity.payments ?? []), { payment_id, amount, method, status: "captured", created_at }];
  Object.assign(entity, { status, amount_paid: order.amount_paid, updated_at: account.now });
  emit(account, `payment_link.${status}`, {
    payment_link: inEvent(entity),
    order,
    payment: { card: null, fee_bearer: "platform", ...capturedInEvent(payment) },
  });
}

/** A link that is partly paid does not expire. */
export function scheduleExpiry(account: Account, link: LinkRow): void {
  const { status, expire_by, created_at } = link.entity;
  if (status === "created") link.expiry.set(expire_by || created_at + LINK_LIFE, () => close(account, link, "expired"));
}

export function close(account: Account, { entity, expiry }: LinkRow, status: "cancelled" | "expired"): void {
  expiry.clear();
  entity.status = status;
  entity[`${status}_at`] = account.now;
  entity.updated_at = account.now;
  emit(account, `payment_link.${status}`, { payment_link: inEvent(entity) });
}

function inEvent({ payments, ...link }: ApiPaymentLink): Omit<ApiPaymentLink, "payments"> {
  return link;
}
