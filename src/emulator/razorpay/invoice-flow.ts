import type { ApiInvoice, OrderCreateParams } from "../../../generated/razorpay/schemas.js";
import type { Account, Kind, Row } from "./account.js";
import { Alarm } from "./alarm.js";
import { emit } from "./events.js";
import type { Billed } from "./invoice-customer.js";
import { type Line, lineItemOf, totalOf } from "./invoice-lines.js";
import { notesOf } from "./notes.js";
import { billOf, orderCheckout, payOrder, payUrl } from "./order-payment.js";
import { openOrder } from "./orders.js";
import { capturedInEvent } from "./payment-flow.js";
import type { OrderRow, PaymentRow } from "./records.js";
import type { Payable } from "./resource.js";

// An invoice's states: draft, issued, then partially_paid or paid; before any payment, cancelled or expired.

export interface InvoiceRow extends Row<ApiInvoice & { amount: number }> {
  /** A draft has none. */
  order?: OrderRow;
  expiry: Alarm;
}

export const INVOICES: Kind<InvoiceRow> = { name: "Invoices", prefix: "inv" };

export const invoicePayable: Payable<InvoiceRow> = {
  kind: INVOICES,
  bill(_, { entity, order }) {
    const { description, amount, currency, line_items } = entity;
    return {
      ...(order ? billOf(order) : { amount, currency, closed: whyClosed(entity) }),
      description: description ?? line_items.map(({ name }) => name).join(", "),
    };
  },
  pay: (account, { order }, attempt) => payOrder(account, order as OrderRow, attempt),
  checkout: (account, _, payment) => orderCheckout(account, payment),
};

function isOpen({ status }: ApiInvoice): boolean {
  return status === "issued" || status === "partially_paid";
}

function whyClosed(invoice: ApiInvoice): string | undefined {
  return isOpen(invoice) ? undefined : `The invoice is ${invoice.status === "draft" ? "a draft" : invoice.status}.`;
}

/** Makes a draft that bills nothing yet. */
export function addDraft(account: Account, billed: Billed, fields: Partial<ApiInvoice>): InvoiceRow {
  const entity: InvoiceRow["entity"] = {
    id: account.newId(INVOICES),
    entity: "invoice",
    receipt: null,
    invoice_number: null,
    ...billed,
    order_id: null,
    line_items: [],
    payment_id: null,
    status: "draft",
    expire_by: null,
    issued_at: null,
    paid_at: null,
    cancelled_at: null,
    expired_at: null,
    sms_status: null,
    email_status: null,
    date: account.now,
    terms: null,
    partial_payment: false,
    gross_amount: 0,
    tax_amount: 0,
    taxable_amount: 0,
    amount: 0,
    amount_paid: null,
    amount_due: null,
    currency: "INR",
    description: null,
    notes: notesOf(undefined),
    comment: null,
    short_url: null,
    view_less: true,
    billing_start: null,
    billing_end: null,
    type: "invoice",
    group_taxes_discounts: false,
    created_at: account.now,
    idempotency_key: null,
  };
  return account.add(INVOICES, { entity: Object.assign(entity, fields), expiry: new Alarm(account) });
}

/** Sets what a draft bills: its lines, or for a link without any, an amount. */
export function price(account: Account, { entity }: InvoiceRow, lines: Line[], amount = totalOf(lines)): void {
  entity.line_items = lines.map((line) => lineItemOf(account, line));
  entity.currency_symbol = symbolOf(entity.currency);
  Object.assign(entity, { amount, gross_amount: amount, taxable_amount: amount });
}

/** Each cycle of each subscription comes here, and a formatter is slow to make. */
const symbols = new Map<string, string>();

function symbolOf(currency: string): string {
  if (!symbols.has(currency)) {
    const format = new Intl.NumberFormat("en", { style: "currency", currency, currencyDisplay: "narrowSymbol" });
    symbols.set(currency, format.formatToParts(0).find(({ type }) => type === "currency")?.value ?? currency);
  }
  return symbols.get(currency) ?? currency;
}

/** Issues a draft that was checked, and gives the order that takes its payments. */
export function issue(account: Account, invoice: InvoiceRow, terms: Partial<OrderCreateParams> = {}): OrderRow {
  const { entity } = invoice;
  const { id, amount, currency, receipt, partial_payment } = entity;
  const order = openOrder(account, { amount, currency, receipt: receipt ?? undefined, partial_payment, ...terms });
  order.followers.push({
    payer: entity.customer_details,
    paymentFields: { invoice_id: id },
    closed: () => whyClosed(entity),
    onCaptured: (payment) => credit(account, invoice, order, payment),
  });
  invoice.order = order;
  Object.assign(entity, { status: "issued", issued_at: account.now, amount_paid: 0, amount_due: amount });
  Object.assign(entity, { order_id: order.entity.id, short_url: payUrl(account, id) });
  scheduleExpiry(account, invoice);
  return order;
}

function credit(account: Account, invoice: InvoiceRow, { entity: order }: OrderRow, payment: PaymentRow): void {
  const { entity } = invoice;
  const { amount_paid, amount_due } = order;
  const status = amount_due === 0 ? "paid" : "partially_paid";
  enter(account, invoice, status);
  Object.assign(entity, { amount_paid, amount_due, payment_id: payment.entity.id });
  emit(account, `invoice.${status}`, { payment: capturedInEvent(payment.entity), order, invoice: entity });
}

export function scheduleExpiry(account: Account, invoice: InvoiceRow): void {
  const { entity, expiry } = invoice;
  expiry.clear();
  if (entity.status !== "issued" || !entity.expire_by) return;
  expiry.set(entity.expire_by, () => {
    enter(account, invoice, "expired");
    emit(account, "invoice.expired", { invoice: entity });
  });
}

/** Moves an invoice to a state in which it no longer expires. */
export function enter(
  account: Account,
  { entity, expiry }: InvoiceRow,
  status: "partially_paid" | "paid" | "cancelled" | "expired",
): void {
  expiry.clear();
  entity.status = status;
  if (status !== "partially_paid") entity[`${status}_at`] = account.now;
  if (entity.auth_link_status) entity.auth_link_status = status;
}
