import { addons } from "./addons.js";
import { banking } from "./banking.js";
import { contacts } from "./contacts.js";
import { customers } from "./customers.js";
import { disputes } from "./disputes.js";
import { documents } from "./documents.js";
import { failCharges } from "./fail-charges.js";
import { fundAccounts } from "./fund-accounts.js";
import { invoices } from "./invoices.js";
import { items } from "./items.js";
import { onDemandSettlements } from "./on-demand-settlements.js";
import { orders } from "./orders.js";
import { paymentLinks } from "./payment-links.js";
import { payments } from "./payments.js";
import { payoutLinks } from "./payout-links.js";
import { payouts } from "./payouts.js";
import { plans } from "./plans.js";
import { qrCodes } from "./qr-codes.js";
import { refunds } from "./refunds.js";
import { registrationLinks } from "./registration-links.js";
import type { Resource } from "./resource.js";
import { settlements } from "./settlements.js";
import { subscriptions } from "./subscriptions.js";
import { tokens } from "./tokens.js";
import { transfers } from "./transfers.js";
import { virtualAccounts } from "./virtual-accounts.js";
import { webhooks } from "./webhooks.js";

export const RESOURCES: Resource[] = [
  customers,
  orders,
  payments,
  refunds,
  paymentLinks,
  items,
  invoices,
  plans,
  subscriptions,
  addons,
  tokens,
  registrationLinks,
  failCharges,
  settlements,
  onDemandSettlements,
  disputes,
  documents,
  webhooks,
  transfers,
  qrCodes,
  virtualAccounts,
  contacts,
  fundAccounts,
  payouts,
  payoutLinks,
  banking,
];
