import type { ApiInvoice, InvoiceUpdateParams } from "../../../generated/razorpay/schemas.js";
import { NotEmulated } from "../core/errors.js";
import type { Account } from "./account.js";
import { billedBy } from "./invoice-customer.js";
import {
  addDraft,
  enter,
  INVOICES,
  type InvoiceRow,
  invoicePayable,
  issue,
  price,
  scheduleExpiry,
} from "./invoice-flow.js";
import { type Line, linesAfter, totalOf } from "./invoice-lines.js";
import { checkExpiry, keepReceipt, NOTIFIED, termsOf } from "./invoice-terms.js";
import { listOf, matches } from "./lists.js";
import { requireAmount, requireCurrency } from "./money.js";
import { hasPayment } from "./order-payment.js";
import { BY_STATE, refuse } from "./refuse.js";
import type { Resource } from "./resource.js";

const EDITABLE_ONCE_ISSUED = ["partial_payment", "receipt", "comment", "terms", "notes", "expire_by"];

export const invoices: Resource = {
  payable: invoicePayable,
  handlers: {
    "invoices.create"(account, { body }) {
      if (body.order_id) throw new NotEmulated("with an order_id");
      const terms = termsOf(account, body);
      const { lines, amount } = pricing(account, body);
      const isDraft = body.draft === "1";
      if (!isDraft) checkComplete(body.type, amount, Boolean(body.customer ?? body.customer_id));
      const invoice = addDraft(account, billedBy(account, body), { ...NOTIFIED, ...terms });
      price(account, invoice, lines, amount);
      keepReceipt(account, invoice.entity);
      if (!isDraft) issue(account, invoice);
      return invoice.entity;
    },

    "invoices.get": (account, { ids }) => account.find(INVOICES, ids.invoice_id).entity,

    "invoices.list": (account, { query }) =>
      listOf(
        account.table(INVOICES).rows,
        query,
        ({ entity, order }) =>
          matches<string>(query.type, entity.type) &&
          matches(query.customer_id, entity.customer_id) &&
          matches(query.subscription_id, entity.subscription_id) &&
          matches(query.receipt, entity.receipt) &&
          hasPayment(order, query.payment_id),
      ),

    "invoices.update"(account, { ids, body }) {
      const invoice = account.find(INVOICES, ids.invoice_id);
      if (invoice.entity.status === "draft") updateDraft(account, invoice, body);
      else updateIssued(account, invoice, body);
      keepReceipt(account, invoice.entity);
      return invoice.entity;
    },

    "invoices.issue"(account, { ids }) {
      const invoice = inState(account, ids.invoice_id, "draft");
      const { entity } = invoice;
      checkComplete(entity.type, entity.amount, Boolean(entity.customer_id));
      checkExpiry(account, entity.expire_by);
      issue(account, invoice);
      return entity;
    },

    "invoices.delete"(account, { ids }) {
      const { entity } = inState(account, ids.invoice_id, "draft");
      entity.status = "deleted";
      account.table(INVOICES).delete(entity.id);
      return [];
    },

    "invoices.cancel"(account, { ids }) {
      const invoice = inState(account, ids.invoice_id, "draft", "issued");
      if (invoice.entity.subscription_id) refuse("Operation not allowed for Invoice of a subscription.", BY_STATE);
      if (invoice.order?.payments.some(({ entity }) => entity.status === "created")) {
        refuse("Invoice cannot be cancelled as payment for it has happened.", BY_STATE);
      }
      enter(account, invoice, "cancelled");
      return invoice.entity;
    },

    "invoices.notifyBy"(account, { ids }) {
      const { entity } = inState(account, ids.invoice_id, "issued", "partially_paid");
      const { email, contact } = entity.customer_details;
      const bySms = ids.medium === "sms";
      if (bySms && !contact) refuse("SMS can not be sent since contact number has not been provided.");
      if (!bySms && !email) refuse("Email can not be sent since email address has not been provided.");
      entity[bySms ? "sms_status" : "email_status"] = "sent";
      return { success: true };
    },
  },
};

function inState(account: Account, id: string, ...allowed: string[]): InvoiceRow {
  const invoice = account.find(INVOICES, id);
  const { status } = invoice.entity;
  return allowed.includes(status)
    ? invoice
    : refuse(`Operation not allowed for Invoice in ${status} status.`, BY_STATE);
}

/** What a new invoice or a draft bills after a request, checked. Only a link can have an amount without lines. */
function pricing(
  account: Account,
  params: InvoiceUpdateParams,
  draft?: InvoiceRow["entity"],
): { lines: Line[]; amount: number } {
  const { currency = draft?.currency ?? "INR", type = draft?.type, line_items = [] } = params;
  requireCurrency(currency);
  const lines = linesAfter(account, draft?.line_items ?? [], line_items, currency);
  if (params.amount && lines.length > 0) refuse("amount cannot be updated if invoice has line_items.");
  if (params.amount && type !== "link") refuse("line_items is required.");
  const amount = type === "link" && lines.length === 0 ? (params.amount ?? draft?.amount ?? 0) : totalOf(lines);
  if (amount > 0) requireAmount(amount, currency);
  return { lines, amount };
}

/** Refuses to issue an invoice that bills nothing, or nobody. A link needs no customer. */
function checkComplete(type: ApiInvoice["type"], amount: number, hasCustomer: boolean): void {
  if (amount === 0) refuse("line_items is required.");
  if (type !== "link" && !hasCustomer) refuse("customer is required.");
}

/** `draft: "0"` also issues it. */
function updateDraft(account: Account, invoice: InvoiceRow, params: InvoiceUpdateParams): void {
  const { entity } = invoice;
  const terms = termsOf(account, params, entity);
  const { lines, amount } = pricing(account, params, entity);
  const hasNewCustomer = Boolean(params.customer ?? params.customer_id);
  const issues = params.draft === "0";
  if (issues) {
    const { type, expire_by } = { ...entity, ...terms };
    checkComplete(type, amount, hasNewCustomer || Boolean(entity.customer_id));
    checkExpiry(account, expire_by);
  }
  Object.assign(entity, hasNewCustomer && billedBy(account, params), terms);
  price(account, invoice, lines, amount);
  if (issues) issue(account, invoice);
}

function updateIssued(account: Account, invoice: InvoiceRow, params: InvoiceUpdateParams): void {
  const { entity, order } = invoice;
  // A subscription's invoice and a registration link are paid whole, on terms that are not the invoice's own.
  const isPlain = !entity.subscription_id && !entity.token;
  const editable = entity.status === "issued" && isPlain ? EDITABLE_ONCE_ISSUED : ["notes"];
  const fixed = Object.keys(params).filter((name) => !editable.includes(name));
  if (fixed.length > 0) {
    refuse(`${fixed.join(", ")} is/are not required and should not be sent`, { reason: "extra_field_sent" });
  }
  Object.assign(entity, termsOf(account, params, entity));
  if (order && "partial_payment" in params) order.entity.partial_payment = entity.partial_payment;
  scheduleExpiry(account, invoice);
}
