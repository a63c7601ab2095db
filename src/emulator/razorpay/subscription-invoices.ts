import type { Account } from "./account.js";
import { billedBy } from "./invoice-customer.js";
import { addDraft, type InvoiceRow, issue, price } from "./invoice-flow.js";
import type { Line } from "./invoice-lines.js";
import type { OrderFollower, OrderRow, PaymentRow } from "./records.js";
import type { SubscriptionRow } from "./subscription-record.js";

/** What a customer can give a mandate on. */
const SUBSCRIPTION_METHODS = ["card", "upi", "emandate"];

export function planLine({ plan, entity: { quantity } }: SubscriptionRow): Line {
  const { name, description, amount, currency } = plan.entity.item;
  return { type: "plan", name, description, amount, currency, quantity };
}

/** Issues an invoice for the plan, if it is given, and for the add-ons that wait. */
export function raiseWithAddons(account: Account, subscription: SubscriptionRow, lines: Line[]): OrderRow {
  const addons = subscription.addons.splice(0).map(({ entity }) => entity);
  const addonLines = addons.map(({ id, quantity, item: { name, description, amount, currency } }): Line => {
    return { type: "addon", ref_id: id, ref_type: "addon", name, description, amount, currency, quantity };
  });
  const order = raiseInvoice(account, subscription, [...lines, ...addonLines]);
  for (const addon of addons) addon.invoice_id = latestInvoice(subscription).entity.id;
  return order;
}

/** Issues an invoice for the current cycle, and gives the order that takes its payments. */
export function raiseInvoice(account: Account, subscription: SubscriptionRow, lines: Line[]): OrderRow {
  const { id, customer_id, current_start, current_end } = subscription.entity;
  const invoice = addDraft(account, billedBy(account, { customer_id }), {
    subscription_id: id,
    currency: subscription.plan.entity.item.currency,
    billing_start: current_start,
    billing_end: current_end,
  });
  price(account, invoice, lines);
  subscription.invoices.push(invoice);
  const order = issue(account, invoice, { customer_id: customer_id ?? undefined });
  order.followers.push(mandateFollower(account));
  return order;
}

export function latestInvoice({ invoices }: SubscriptionRow): InvoiceRow {
  return invoices.at(-1) as InvoiceRow;
}

/** Each payment for a subscription has a token. One that the customer makes in person gets a new one. */
export function mandateFollower(account: Account): OrderFollower {
  return {
    methods: SUBSCRIPTION_METHODS,
    onAuthorized({ entity }: PaymentRow) {
      entity.token_id ??= account.newId({ prefix: "token" });
    },
  };
}
