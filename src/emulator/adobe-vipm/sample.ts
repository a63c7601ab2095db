import { addCustomer } from "./customers.js";
import type { Marketplace } from "./marketplace.js";
import { TEAM_OFFER_ID } from "./offers.js";
import { addReseller } from "./resellers.js";
import type { AdobeVipmSample } from "./types.js";

/** These never change, so that they can stand in a program's settings. */
export const SAMPLE: AdobeVipmSample = Object.freeze({
  distributorId: "1000000100",
  resellerId: "1000000200",
  customerId: "1000000300",
  offerId: TEAM_OFFER_ID,
});

const PROFILE = {
  preferredLanguage: "en-US" as const,
  address: { country: "US", region: "CA", city: "San Jose", addressLine1: "1 Example Street", postalCode: "95110" },
  contacts: [{ firstName: "Sample", lastName: "Admin", email: "admin@example.com" }],
};

export function addSample(market: Marketplace): Marketplace {
  const { distributorId, resellerId, customerId } = SAMPLE;
  addReseller(market, resellerId, {
    distributorId,
    companyProfile: { companyName: "Sample Reseller", marketSegments: ["COM", "EDU", "GOV"], ...PROFILE },
  });
  const companyProfile = { companyName: "Sample Customer", ...PROFILE };
  addCustomer(market, customerId, { resellerId, companyProfile }).pending.finish();
  return market;
}
