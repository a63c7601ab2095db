import type { AddonCreateParams, ApiAddon, SubscriptionAddonInput } from "../../../generated/razorpay/schemas.js";
import type { Account } from "./account.js";
import { addItem } from "./items.js";
import { listOf } from "./lists.js";
import { requireAmount } from "./money.js";
import type { PlanRow } from "./plans.js";
import { BY_STATE, refuse } from "./refuse.js";
import type { Resource } from "./resource.js";
import { ADDONS, hasEnded, SUBSCRIPTIONS, type SubscriptionRow } from "./subscription-record.js";

export const addons: Resource = {
  handlers: {
    "subscriptions.createAddon"(account, { ids, body }) {
      const subscription = account.find(SUBSCRIPTIONS, ids.subscription_id);
      const { status, payment_method } = subscription.entity;
      if (hasEnded(subscription)) refuse(`Add-ons can't be added for Subscriptions in ${status} status`, BY_STATE);
      if (payment_method === "upi") {
        refuse("Add-ons can't be added for Subscriptions when payment mode is upi", BY_STATE);
      }
      return addAddon(account, subscription, checkedAddon(subscription.plan, body));
    },

    "addons.get": (account, { ids }) => account.find(ADDONS, ids.addon_id).entity,

    "addons.list": (account, { query }) => listOf(account.table(ADDONS).rows, query),

    "addons.delete"(account, { ids }) {
      const addon = account.find(ADDONS, ids.addon_id);
      const { id, invoice_id, subscription_id } = addon.entity;
      if (invoice_id) refuse("An add-on that is associated with an invoice cannot be deleted.", BY_STATE);
      const waiting = account.find(SUBSCRIPTIONS, subscription_id).addons;
      waiting.splice(waiting.indexOf(addon), 1);
      account.table(ADDONS).delete(id);
      return [];
    },
  },
};

export function checkedAddon(
  plan: PlanRow,
  { item, quantity = 1 }: SubscriptionAddonInput,
): Required<AddonCreateParams> {
  const { name = "Add-on", amount, currency = plan.entity.item.currency } = item;
  if (!amount) refuse("The amount field is required.", { field: "amount" });
  if (currency !== plan.entity.item.currency) {
    refuse("Currency of all items should be the same as of the plan.", { field: "currency" });
  }
  requireAmount(amount, currency);
  requireAmount(amount * quantity, currency, "quantity");
  return { item: { ...item, name, amount, currency }, quantity };
}

/** Puts an add-on that was checked on the subscription's next invoice. */
export function addAddon(
  account: Account,
  subscription: SubscriptionRow,
  terms: Required<AddonCreateParams>,
): ApiAddon {
  const entity: ApiAddon = {
    id: account.newId(ADDONS),
    entity: "addon",
    item: addItem(account, "addon", terms.item),
    quantity: terms.quantity,
    created_at: account.now,
    subscription_id: subscription.entity.id,
    invoice_id: null,
  };
  subscription.addons.push(account.add(ADDONS, { entity }));
  return entity;
}
