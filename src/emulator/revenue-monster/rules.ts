import { failureOf, refusalOf } from "../../contract/refusals/revenue-monster.js";
import { isTokenService } from "../../contract/refusals/wording.js";
import type { Rules, Shelf } from "../core/rules.js";
import { newestFirst, type Table } from "../core/table.js";
import type { World } from "../core/world.js";
import { inspectorPage } from "../pages/inspector.js";
import { banks } from "./banks.js";
import { isOpen } from "./checkout-flow.js";
import { checkouts } from "./checkouts.js";
import { customers } from "./customers.js";
import { hostedPage, PROVIDER_NAME } from "./hosted-page.js";
import { serverKeys, type VerifyingKey } from "./keys.js";
import { Merchant } from "./merchant.js";
import { isUndecided, pay } from "./pay.js";
import { profile } from "./profile.js";
import { quickPay } from "./quick-pay.js";
import { reconciliation } from "./reconciliation.js";
import { refusal } from "./refuse.js";
import { requireSigned } from "./signed-requests.js";
import { addDefaultStore, stores } from "./stores.js";
import { DEFAULT_CLIENT, requireToken, tokens } from "./tokens.js";
import { transactions } from "./transactions.js";

type MerchantRules = Rules<Merchant, Merchant>;

const RESOURCES = [tokens, profile, stores, checkouts, banks, quickPay, transactions, reconciliation, customers];

export const HANDLERS: MerchantRules["handlers"] = Object.assign({}, ...RESOURCES.map(({ handlers }) => handlers));

const CONTROLS: MerchantRules["controls"] = {
  "payments.pay": pay,
  "emulator.getSample": ({ sample }) => ({ ...sample, serverPublicKey: serverKeys().publicPem }),
};
Object.assign(CONTROLS, ...RESOURCES.map(({ controls }) => controls));

/** Without `verifyingKey`, no request needs a signature. */
export function revenueMonsterRules(verifyingKey: VerifyingKey | undefined): MerchantRules {
  return {
    provider: "revenue-monster",
    start,
    gateway(merchant, { request, endpoint }, proceed) {
      if (isTokenService(endpoint)) return proceed(merchant);
      requireToken(merchant, request.headers);
      if (verifyingKey) requireSigned(request, verifyingKey(), merchant.nonces);
      return proceed(merchant);
    },
    handlers: HANDLERS,
    refuse(faults, call) {
      const isTooSmall = faults.every(
        ({ pointer, rule }) => pointer === "/order/amount" && rule?.keyword === "minimum",
      );
      return isTooSmall ? refusal("MINIMUM_AMOUNT_REQUIRED", "order.amount is under 10 sen.") : refusalOf(faults, call);
    },
    explain: ({ status, message, endpoint }) => failureOf(status, message, endpoint),
    controls: CONTROLS,
    page: (merchant, request) => inspectorPage(PROVIDER_NAME, request) ?? hostedPage(merchant, request),
    inspect,
  };
}

function start(world: World): Merchant {
  const merchant = new Merchant(world);
  merchant.clients.set(DEFAULT_CLIENT.clientId, DEFAULT_CLIENT.clientSecret);
  addDefaultStore(merchant);
  return merchant;
}

function inspect(merchant: Merchant, count: number): Shelf[] {
  const shelf = <Row>(name: string, table: Table<Row>, show: (row: Row) => Shelf["objects"][number]): Shelf => ({
    name,
    total: table.size,
    objects: newestFirst(table.rows, { count }).map(show),
  });
  const shelves = [
    shelf("checkouts", merchant.checkouts, (row) => ({ id: row.entity.id, payable: isOpen(row), value: row.entity })),
    shelf("transactions", merchant.transactions, (row) => ({
      id: row.transactionId,
      payable: isUndecided(row),
      value: row,
    })),
    shelf("customers", merchant.customers, ({ entity }) => ({ id: entity.id, value: entity })),
    shelf("stores", merchant.stores, (store) => ({ id: store.id, value: store })),
  ];
  return shelves.filter(({ total }) => total > 0);
}
