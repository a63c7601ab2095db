import type { ApiPaymentLink, PaymentLinkCreateParams } from "../../../generated/razorpay/schemas.js";
import { NotEmulated } from "../core/errors.js";
import { type Account, MINUTES } from "./account.js";
import { Alarm } from "./alarm.js";
import { matches, pageOf } from "./lists.js";
import { leastAmount, requireAmount } from "./money.js";
import { notesOf } from "./notes.js";
import { hasPayment, payUrl } from "./order-payment.js";
import {
  close,
  isOpen,
  LINK_LIFE,
  LINKS,
  type LinkRow,
  linkPayable,
  partsOf,
  scheduleExpiry,
} from "./payment-link-flow.js";
import { USUAL_METHODS } from "./payment-methods.js";
import { refuse } from "./refuse.js";
import type { Resource } from "./resource.js";

/** Each `reference_id` in use. A link keeps its own after it has ended. */
class References {
  readonly taken = new Set<string>();
}

export const paymentLinks: Resource = {
  payable: linkPayable,
  handlers: {
    "paymentLinks.create"(account, { body }) {
      checkTerms(body);
      checkExpiry(account, body.expire_by, account.now);
      checkReference(account, body.reference_id);
      const methods = methodsOf(body);
      const link = account.add(LINKS, { entity: newLink(account, body), methods, expiry: new Alarm(account) });
      account.part(References).taken.add(link.entity.reference_id);
      scheduleExpiry(account, link);
      return { ...link.entity, notes: Array.isArray(link.entity.notes) ? null : link.entity.notes };
    },

    "paymentLinks.get": (account, { ids }) => fetched(account.find(LINKS, ids.payment_link_id)),

    "paymentLinks.list"(account, { query }) {
      const keep = ({ entity, order }: LinkRow): boolean =>
        matches(query.reference_id, entity.reference_id) &&
        matches<number>(query.upi_link, Number(entity.upi_link)) &&
        hasPayment(order, query.payment_id);
      return { payment_links: pageOf(account.table(LINKS).rows, query, keep).map(({ entity }) => entity) };
    },

    "paymentLinks.update"(account, { ids, body: { notes, ...changes } }) {
      const link = account.find(LINKS, ids.payment_link_id);
      const { entity } = link;
      if (!isOpen(entity)) refuseLink("update can only be made in created or partially paid state");
      if (entity.status === "partially_paid" && ("accept_partial" in changes || "reference_id" in changes)) {
        refuseLink("extra fields sent in state partially_paid");
      }
      if (entity.upi_link && changes.accept_partial) refuseLink(NO_PARTS_BY_UPI);
      checkExpiry(account, changes.expire_by, entity.created_at);
      if (changes.reference_id !== entity.reference_id) checkReference(account, changes.reference_id);

      account.part(References).taken.delete(entity.reference_id);
      Object.assign(entity, changes, notes && { notes: notesOf(notes) }, { updated_at: account.now });
      account.part(References).taken.add(entity.reference_id);
      if (link.order) Object.assign(link.order.entity, partsOf(link));
      scheduleExpiry(account, link);
      return fetched(link);
    },

    "paymentLinks.cancel"(account, { ids }) {
      const link = account.find(LINKS, ids.payment_link_id);
      if (link.entity.amount_paid > 0) refuseLink("cannot cancel or expire an already paid/partially paid link");
      if (!isOpen(link.entity)) refuseLink("cannot cancel or expire an expired link");
      close(account, link, "cancelled");
      return fetched(link);
    },

    "paymentLinks.notifyBy"(account, { ids }) {
      const { entity } = account.find(LINKS, ids.payment_link_id);
      const address = ids.medium === "sms" ? "contact" : "email";
      if (!isOpen(entity)) refuseLink("notification can only be sent in created or partially paid state");
      if (!entity.customer[address]) refuseLink(`${address}: cannot be blank.`);
      return { success: true };
    },
  },
};

const NO_PARTS_BY_UPI = "partial payment not supported in upi link";

/** Payment links are another service, whose refusals have fewer details. */
function refuseLink(description: string): never {
  return refuse(description, { source: null, step: null, reason: null, metadata: [] });
}

/** A link with no payments has null for them when it is made or listed, and `[]` when it is read alone. */
function fetched({ entity }: LinkRow): ApiPaymentLink {
  return { ...entity, payments: entity.payments ?? [] };
}

function checkTerms(terms: PaymentLinkCreateParams): void {
  const { amount, currency = "INR", first_min_partial_amount: first, callback_url, customer } = terms;
  const least = leastAmount(currency);
  if (terms.options?.order?.transfers) throw new NotEmulated("with transfers");
  if (amount < least) refuseLink(`amount: amount should be minimum ${least} for ${currency}.`);
  requireAmount(amount, currency);
  if (terms.upi_link && currency !== "INR") refuseLink("upi is currently supported only in indian currency");
  if (terms.upi_link && (terms.accept_partial || first)) refuseLink(NO_PARTS_BY_UPI);
  if (first && (first < least || !terms.accept_partial)) {
    refuseLink(`first_min_partial_amount: amount should be minimum ${least} for ${currency}.`);
  }
  if (first && first > amount) refuseLink("first_min_partial_amount must be less than or equal to amount.");
  if (customer?.contact && !/^.{8,14}$/.test(customer.contact)) {
    refuseLink("contact: the length must be between 8 and 14.");
  }
  if (callback_url && !(/^https?:\/\//i.test(callback_url) && URL.canParse(callback_url))) {
    refuseLink("callback_url: URL should be sent in callback_url field.");
  }
  if (callback_url && !terms.callback_method) refuseLink("callback_method: cannot be blank.");
}

function checkExpiry(account: Account, expireBy: number | undefined, createdAt: number): void {
  if (!expireBy) return;
  if (expireBy < account.now + 15 * MINUTES) refuseLink("timestamp must be atleast 15 minutes in future");
  if (expireBy > createdAt + LINK_LIFE) refuseLink("expire_by: timestamp must be within six months of creation");
}

function checkReference(account: Account, reference: string | undefined): void {
  if (!reference || !account.part(References).taken.has(reference)) return;
  refuseLink(
    `payment link with given reference_id: ${reference} already exists. Please create a payment link with a different reference_id`,
  );
}

function methodsOf({ upi_link, options }: PaymentLinkCreateParams): string[] {
  const only = upi_link ? "upi" : options?.order?.method;
  if (only) return [only];
  const switches: Record<string, unknown> = options?.checkout?.method ?? {};
  const methods = USUAL_METHODS.filter((method) => Number(switches[method] ?? 1) !== 0);
  if (methods.length === 0) throw new NotEmulated(`with each of ${USUAL_METHODS.join(", ")} switched off`);
  return methods;
}

function newLink(account: Account, terms: PaymentLinkCreateParams): ApiPaymentLink {
  const { callback_url, callback_method } = terms;
  const id = account.newId(LINKS);
  return {
    id,
    amount: terms.amount,
    amount_paid: 0,
    currency: terms.currency ?? "INR",
    status: "created",
    short_url: payUrl(account, id),
    description: terms.description ?? "",
    reference_id: terms.reference_id ?? "",
    customer: terms.customer ?? {},
    accept_partial: terms.accept_partial ?? false,
    first_min_partial_amount: terms.first_min_partial_amount ?? 0,
    allow_full_payment: false,
    payment_plan: false,
    upi_link: Boolean(terms.upi_link),
    whatsapp_link: false,
    notify: { email: false, sms: false, whatsapp: false, ...terms.notify },
    reminder_enable: terms.reminder_enable ?? false,
    reminders: terms.reminder_enable ? { status: "in_progress" } : {},
    ...(callback_url && { callback_url, callback_method }),
    payments: null,
    notes: notesOf(terms.notes),
    user_id: "",
    expire_by: terms.expire_by ?? 0,
    expired_at: 0,
    cancelled_at: 0,
    created_at: account.now,
    updated_at: account.now,
  };
}
