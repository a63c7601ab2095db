import type { ApiInvoice, InvoiceUpdateParams } from "../../../generated/razorpay/schemas.js";
import { type Account, MINUTES } from "./account.js";
import { notesOf } from "./notes.js";
import { refuse } from "./refuse.js";

// The members that invoices and registration links take alike, apart from whom and what they bill.

/** The invoice that has each receipt. */
class Receipts {
  readonly owners = new Map<string, ApiInvoice>();
}

/** Checks a request's terms, and gives them as an invoice shows them. `invoice` is the one that they change. */
export function termsOf(account: Account, params: InvoiceUpdateParams, invoice?: ApiInvoice): Partial<ApiInvoice> {
  const { type, currency, description, date, terms, comment, expire_by, notes } = params;
  const { receipt = params.invoice_number, partial_payment: partial, sms_notify: sms, email_notify: email } = params;
  checkExpiry(account, expire_by);
  const owner = account.part(Receipts).owners.get(receipt ?? "");
  if (owner && owner !== invoice && owner.receipt === receipt && holdsReceipt(owner)) {
    refuse(`receipt must be unique for each item : ${receipt}`, { field: "receipt" });
  }
  const ifGiven = <Value, Shown>(value: Value | undefined, show: (value: Value) => Shown): Shown | undefined =>
    value === undefined ? undefined : show(value);
  const shown: Partial<ApiInvoice> = {
    ...{ type, currency, description, date, terms, comment, receipt, invoice_number: receipt },
    expire_by: ifGiven(expire_by, (time) => time || null),
    partial_payment: ifGiven(partial, Boolean),
    sms_status: ifGiven(sms, (sends) => (sends ? "pending" : null)),
    email_status: ifGiven(email, (sends) => (sends ? "pending" : null)),
    notes: ifGiven(notes, notesOf),
  };
  return Object.fromEntries(Object.entries(shown).filter(([, value]) => value !== undefined));
}

/** Razorpay sends both messages unless it is told not to. */
export const NOTIFIED = { sms_status: "pending", email_status: "pending" };

export function checkExpiry(account: Account, expireBy: number | null | undefined): void {
  if (expireBy && expireBy < account.now + 15 * MINUTES) {
    refuse("expire_by should be at least 15 minutes after current time.", { field: "expire_by" });
  }
}

export function keepReceipt(account: Account, invoice: ApiInvoice): void {
  if (invoice.receipt && holdsReceipt(invoice)) account.part(Receipts).owners.set(invoice.receipt, invoice);
}

function holdsReceipt({ status }: ApiInvoice): boolean {
  return !["cancelled", "expired", "deleted"].includes(status);
}
