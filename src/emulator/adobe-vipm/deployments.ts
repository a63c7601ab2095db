import type { ApiDeployment } from "../../../generated/adobe-vipm/schemas.js";
import { WithStatus } from "../core/handlers.js";
import { linkedPage } from "./lists.js";
import type { Handlers } from "./marketplace.js";
import { addressOf } from "./profiles.js";
import { ACTIVE, type CustomerRow, INACTIVE, linkTo } from "./records.js";
import { refuse } from "./refuse.js";
import { holdingsOf } from "./seats.js";

const COUNTRY = "companyProfile.address.country";

export const deployments: Handlers = {
  "deployments.create"(market, { ids, body }) {
    const customer = market.customer(ids.customerId);
    const address = addressOf(body.companyProfile.address);
    if (!customer.entity.globalSalesEnabled) refuse("1140");
    if (address.country === customer.entity.companyProfile.address.country) refuse("1141", COUNTRY);
    const deploymentId = market.newId(market.deployments);
    const deployment: ApiDeployment = {
      deploymentId,
      companyProfile: { address },
      creationDate: market.timestamp,
      status: ACTIVE,
      links: { self: linkTo(`${pathOf(customer)}/${deploymentId}`) },
    };
    market.deployments.add(deploymentId, deployment);
    return new WithStatus(201, customer.deployments.add(deploymentId, deployment));
  },

  "deployments.get": (market, { ids }) => deploymentOf(market.customer(ids.customerId), ids.deploymentId),

  "deployments.list"(market, { ids, query }) {
    const customer = market.customer(ids.customerId);
    const found = customer.deployments.rows.filter(({ status }) => status === (query.status ?? status));
    return linkedPage(found.reverse(), pathOf(customer), query);
  },

  "deployments.update"(market, { ids, body }) {
    const customer = market.customer(ids.customerId);
    const deployment = deploymentOf(customer, ids.deploymentId);
    const current = deployment.companyProfile.address;
    const address = body.companyProfile ? addressOf(body.companyProfile.address) : current;
    if (address.country !== current.country) refuse("1119", COUNTRY);
    if (body.status === INACTIVE && holdingsOf(customer).some((held) => held.deploymentId === ids.deploymentId)) {
      refuse("1119", "status", "The deployment has a subscription or an open order");
    }
    deployment.companyProfile = { address };
    deployment.status = body.status ?? deployment.status;
    return deployment;
  },
};

/** Refuses a purchase for a deployment that cannot take one. */
export function requireUsableDeployment(customer: CustomerRow, deploymentId: string, field: string): void {
  if (!customer.entity.globalSalesEnabled) refuse("1140", field);
  if (customer.deployments.get(deploymentId)?.status !== ACTIVE) refuse("2138", field);
}

function deploymentOf(customer: CustomerRow, id: string): ApiDeployment {
  return customer.deployments.get(id) ?? refuse("2138");
}

function pathOf({ entity }: CustomerRow): string {
  return `/v3/customers/${entity.customerId}/deployments`;
}
