import type { ApiSubscription, SubscriptionCreateParams } from "../../../generated/adobe-vipm/schemas.js";
import { WithStatus } from "../core/handlers.js";
import { requireUsableDeployment } from "./deployments.js";
import type { Handlers, Marketplace } from "./marketplace.js";
import { mostSeats, type Offer, offerIdOf, parseOffer } from "./offers.js";
import { ACTIVE, type CustomerRow, type Holding, INACTIVE, linkTo, type SubscriptionRow } from "./records.js";
import { refuse, rejectUnemulated } from "./refuse.js";
import { isRenewableLate } from "./renewals.js";
import { holdingsOf, keyOf, renewalQuantityOf, subscribe } from "./seats.js";
import { isBeforeRenewal, termEndFor } from "./terms.js";

/** A product can be scheduled until this many days before the anniversary. */
const NOTICE_DAYS = 3;

export const subscriptions: Handlers = {
  "subscriptions.create"(market, { ids, body }) {
    const { renewalQuantity } = body.autoRenewal;
    rejectUnemulated(body.autoRenewal, "renewalCode", "flexDiscountCodes");
    const customer = market.customer(ids.customerId);
    const holding = newHolding(customer, body);
    requireRenewalQuantity(holding.offer, renewalQuantity);
    if (!isBeforeRenewal(customer, market.today, NOTICE_DAYS)) refuse("3122");
    const subscription = subscribe(market, customer, holding, termEndFor(customer, market.today));
    subscription.chosenQuantity = renewalQuantity;
    return new WithStatus(201, subscriptionView(market, subscription));
  },

  "subscriptions.get": (market, { ids }) => subscriptionView(market, subscriptionOf(market, ids)),

  "subscriptions.list"(market, { ids, query }) {
    rejectUnemulated(query, "fetch-recommendations");
    const items = market.customer(ids.customerId).subscriptions.rows.map((row) => subscriptionView(market, row));
    return { totalCount: items.length, items, links: { self: linkTo(pathOf(ids.customerId)) } };
  },

  // No subscription here has a code, so the queries that reset one have nothing to do.
  "subscriptions.update"(market, { ids, body: { autoRenewal = {} } }) {
    rejectUnemulated(autoRenewal, "renewalCode", "flexDiscountCodes");
    const subscription = subscriptionOf(market, ids);
    if (subscription.status === INACTIVE) refuse("3119");
    const { enabled, renewalQuantity } = autoRenewal;
    if (enabled !== false && renewalQuantity !== undefined) {
      requireRenewalQuantity(subscription.offer, renewalQuantity);
      subscription.chosenQuantity = renewalQuantity;
    }
    subscription.renews = enabled ?? subscription.renews;
    return subscriptionView(market, subscription);
  },
};

export function subscriptionView(market: Marketplace, subscription: SubscriptionRow): ApiSubscription {
  const { id, offer, held, renewed, renews, creationDate, renewalDate, status, deploymentId, currencyCode } =
    subscription;
  return {
    subscriptionId: id,
    offerId: offerIdOf(offer),
    currentQuantity: held,
    usedQuantity: 0,
    renewedQuantity: renewed,
    autoRenewal: { enabled: renews, renewalQuantity: renewalQuantityOf(subscription) },
    creationDate,
    renewalDate,
    status,
    allowedActions: isRenewableLate(subscription, market.today) ? ["MANUAL_RENEWAL"] : undefined,
    deploymentId,
    currencyCode,
    links: { self: linkTo(`${pathOf(subscription.customerId)}/${id}`) },
  };
}

function subscriptionOf(market: Marketplace, ids: Record<"customerId" | "subscriptionId", string>): SubscriptionRow {
  return market.customer(ids.customerId, "3115").subscriptions.get(ids.subscriptionId) ?? refuse("3115");
}

/** At home, a scheduled product can take its currency from an active one. */
function newHolding(customer: CustomerRow, { offerId, currencyCode, deploymentId }: SubscriptionCreateParams): Holding {
  const offer = parseOffer(offerId, "offerId");
  if (deploymentId) requireUsableDeployment(customer, deploymentId, "deploymentId");
  const active = customer.subscriptions.rows.filter(({ status }) => status === ACTIVE);
  if (active.length === 0) refuse("2129", "The customer has no active subscription");
  if (holdingsOf(customer).some((held) => keyOf(held) === keyOf({ offer, deploymentId }))) {
    refuse("2129", "offerId", "The customer has this product already");
  }
  const atHome = deploymentId ? undefined : active.find((held) => !held.deploymentId);
  return { offer, deploymentId, currencyCode: currencyCode ?? atHome?.currencyCode ?? refuse("1122", "currencyCode") };
}

function requireRenewalQuantity(offer: Offer, quantity: number): void {
  if (quantity < 1 || quantity > mostSeats(offer)) refuse("3116", "autoRenewal.renewalQuantity");
}

function pathOf(customerId: string): string {
  return `/v3/customers/${customerId}/subscriptions`;
}
