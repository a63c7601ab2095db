import { billOf, payOrder } from "./order-payment.js";
import type { OrderRow } from "./records.js";
import type { Payable } from "./resource.js";
import { sign } from "./signature.js";
import { latestInvoice, planLine } from "./subscription-invoices.js";
import { isInArrears, SUBSCRIPTIONS, type SubscriptionRow } from "./subscription-record.js";

/** A customer pays a subscription to start it, or to bring it out of arrears with another card or account. */
export const subscriptionPayable: Payable<SubscriptionRow> = {
  kind: SUBSCRIPTIONS,

  bill(_, subscription) {
    const { name: description, currency } = planLine(subscription);
    const order = dueOrder(subscription);
    const closed = `The subscription is ${subscription.entity.status}, so it takes no payment from the customer.`;
    return { ...(order ? billOf(order) : { currency, closed }), description };
  },

  pay: (account, subscription, attempt) => payOrder(account, dueOrder(subscription) as OrderRow, attempt),

  checkout: ({ keySecret }, { entity: subscription }, { entity: payment }) => ({
    razorpay_payment_id: payment.id,
    razorpay_subscription_id: subscription.id,
    razorpay_signature: sign(keySecret, `${payment.id}|${subscription.id}`),
  }),
};

function dueOrder(subscription: SubscriptionRow): OrderRow | undefined {
  if (subscription.entity.status === "created") return subscription.opening;
  return isInArrears(subscription) ? latestInvoice(subscription).order : undefined;
}
