import type {
  ApiCustomerSummary,
  CustomerCreateParams,
  CustomerProfileInput,
} from "../../../generated/adobe-vipm/schemas.js";
import { WithStatus } from "../core/handlers.js";
import { Table } from "../core/table.js";
import { addYears, type Day, parseTime } from "./calendar.js";
import { accountPage } from "./lists.js";
import type { Handlers, Marketplace } from "./marketplace.js";
import { OpenOrders } from "./open-orders.js";
import { Pending } from "./pending.js";
import { profileOf, updatedProfile } from "./profiles.js";
import { ACTIVE, type CustomerRow, linkTo, PENDING, type ResellerRow } from "./records.js";
import { refuse, rejectUnemulated } from "./refuse.js";
import { holdingsOf } from "./seats.js";

const DUPLICATE = "1014";

export const customers: Handlers = {
  "customers.create"(market, { body }) {
    rejectUnemulated(body, "benefits");
    const { marketSegment = "COM" } = body.companyProfile;
    requireSegment(market.reseller(body.resellerId), marketSegment);
    if (body.cotermDate) requireLongerTerm(body.cotermDate, market.today, marketSegment);
    return new WithStatus(201, addCustomer(market, market.newId(market.customers), body).entity);
  },

  "customers.get"(market, { ids }) {
    const { entity, pending } = market.customer(ids.customerId);
    pending.read();
    return entity;
  },

  "resellers.listCustomers": (market, { ids, query }) =>
    accountPage(market.reseller(ids.resellerId).customers.map(summaryOf), query),

  "customers.update"(market, { ids, body }) {
    rejectUnemulated(body, "benefits", "linkedMembership");
    const customer = market.customer(ids.customerId);
    const { entity, reseller } = customer;
    const current = entity.companyProfile;
    const profile = updatedProfile(entity, body.companyProfile);
    const { marketSegment = current.marketSegment, marketSubSegments = current.marketSubSegments } =
      body.companyProfile;
    requireSegment(reseller, marketSegment);
    const hasSeats = holdingsOf(customer).length > 0;
    if (marketSegment !== current.marketSegment && hasSeats) refuse("1119", "companyProfile.marketSegment");
    entity.companyProfile = { ...profile, marketSegment, marketSubSegments };
    entity.externalReferenceId = body.externalReferenceId ?? entity.externalReferenceId;
    entity.globalSalesEnabled = body.globalSalesEnabled ?? entity.globalSalesEnabled;
    return entity;
  },
};

export function addCustomer(market: Marketplace, customerId: string, params: CustomerCreateParams): CustomerRow {
  const { resellerId, externalReferenceId = "", cotermDate = "", companyProfile } = params;
  const { marketSegment = "COM", marketSubSegments = [] } = companyProfile;
  const reseller = market.reseller(resellerId);
  const entity: CustomerRow["entity"] = {
    externalReferenceId,
    customerId,
    resellerId,
    status: PENDING,
    companyProfile: { ...profileOf(companyProfile), marketSegment, marketSubSegments },
    discounts: [{ offerType: "LICENSE", level: "01" }],
    tags: [],
    cotermDate,
    creationDate: market.timestamp,
    benefits: [],
    globalSalesEnabled: false,
    links: { self: linkTo(`/v3/customers/${customerId}`) },
  };
  const identity = identityOf(companyProfile);
  const outcome = reseller.identities.has(identity) ? DUPLICATE : ACTIVE;
  reseller.identities.add(identity);
  const customer: CustomerRow = {
    entity,
    pending: new Pending(market.world.clock, () => {
      reseller.pending.finish();
      entity.status = outcome;
    }),
    reseller,
    level: 1,
    orders: new Table(),
    openOrders: new OpenOrders(),
    deployments: new Table(),
    subscriptions: new Table(),
    holdings: new Map(),
  };
  reseller.customers.push(customer);
  return market.customers.add(customerId, customer);
}

function identityOf({ companyName, contacts }: CustomerProfileInput): string {
  return JSON.stringify([companyName, contacts[0]?.email]).toLowerCase();
}

function requireSegment({ entity }: ResellerRow, segment: string): void {
  if (!entity.companyProfile.marketSegments.some((own) => own === segment)) {
    refuse("2135", "companyProfile.marketSegment");
  }
}

/** A first term can be longer than a year: up to three, or four in education. */
function requireLongerTerm(end: Day, today: Day, segment: string): void {
  const isInRange = end > addYears(today, 1) && end <= addYears(today, segment === "EDU" ? 4 : 3);
  if (!isInRange || parseTime(end) === undefined) refuse("1117", "cotermDate");
}

function summaryOf({ entity }: CustomerRow): ApiCustomerSummary {
  const { externalReferenceId, customerId, resellerId, status, creationDate, links } = entity;
  const companyProfile = { companyName: entity.companyProfile.companyName };
  return { externalReferenceId, customerId, resellerId, status, companyProfile, creationDate, links };
}
