import { addons } from "./addons.js";
import { failCharges } from "./fail-charges.js";
import { invoices } from "./invoices.js";
import { items } from "./items.js";
import { paymentLinks } from "./payment-links.js";
import { plans } from "./plans.js";
import { registrationLinks } from "./registration-links.js";
import type { Resource } from "./resource.js";
import { subscriptions } from "./subscriptions.js";
import { tokens } from "./tokens.js";

export const BILLING: Resource[] = [
  paymentLinks,
  items,
  invoices,
  plans,
  subscriptions,
  addons,
  tokens,
  registrationLinks,
  failCharges,
];
