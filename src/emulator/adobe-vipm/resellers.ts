import type { ApiReseller, ApiResellerSummary, ResellerCreateParams } from "../../../generated/adobe-vipm/schemas.js";
import { WithStatus } from "../core/handlers.js";
import { accountPage } from "./lists.js";
import type { Handlers, Marketplace } from "./marketplace.js";
import { Pending } from "./pending.js";
import { profileOf, updatedProfile } from "./profiles.js";
import { ACTIVE, linkTo, PENDING, type ResellerRow } from "./records.js";
import { refuse } from "./refuse.js";

export const resellers: Handlers = {
  "resellers.create"(market, { body }) {
    if (body.distributorId !== market.distributorId) refuse("1114", `The emulator's is ${market.distributorId}`);
    return new WithStatus(201, addReseller(market, market.newId(market.resellers), body).entity);
  },

  "resellers.get"(market, { ids }) {
    const { entity, pending } = market.reseller(ids.resellerId);
    pending.read();
    return entity;
  },

  "resellers.list": (market, { query }) => accountPage(market.resellers.rows.map(summaryOf), query),

  "resellers.update"(market, { ids, body }) {
    const { entity } = market.reseller(ids.resellerId);
    const profile = updatedProfile(entity, body.companyProfile);
    const marketSegments = new Set<string>(body.companyProfile.marketSegments);
    if (entity.companyProfile.marketSegments.some((segment) => !marketSegments.has(segment))) {
      refuse("5122", "Reseller is not permitted to remove existing market segments");
    }
    entity.companyProfile = { ...profile, marketSegments: [...new Set(body.companyProfile.marketSegments)] };
    entity.externalReferenceId = body.externalReferenceId ?? entity.externalReferenceId;
    return entity;
  },
};

export function addReseller(market: Marketplace, resellerId: string, params: ResellerCreateParams): ResellerRow {
  const { distributorId, externalReferenceId = "", companyProfile } = params;
  const segments = [...new Set(companyProfile.marketSegments)];
  const entity: ApiReseller = {
    distributorId,
    externalReferenceId,
    resellerId,
    companyProfile: { ...profileOf(companyProfile), marketSegments: segments.length > 0 ? segments : ["COM"] },
    creationDate: market.timestamp,
    status: PENDING,
    links: { self: linkTo(`/v3/resellers/${resellerId}`) },
  };
  const pending = new Pending(market.world.clock, () => {
    entity.status = ACTIVE;
  });
  return market.resellers.add(resellerId, { entity, pending, customers: [], identities: new Set() });
}

function summaryOf({ entity }: ResellerRow): ApiResellerSummary & Pick<ApiReseller, "creationDate"> {
  return { ...entity, companyProfile: { companyName: entity.companyProfile.companyName } };
}
