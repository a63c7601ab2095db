import { failureOf, refusalOf } from "../../contract/refusals/razorpay.js";
import type { Problem, Rules, Shelf } from "../core/rules.js";
import { newestFirst } from "../core/table.js";
import { inspectorPage } from "../pages/inspector.js";
import type { Account } from "./account.js";
import { Accounts } from "./accounts.js";
import { checkoutAnswer } from "./checkout.js";
import { hostedPage } from "./hosted-page.js";
import { pay, payableOf } from "./pay.js";
import type { Attempt } from "./resource.js";
import { RESOURCES } from "./resources.js";

export const HANDLERS: Rules<Accounts, Account>["handlers"] = Object.assign(
  {},
  ...RESOURCES.map(({ handlers }) => handlers),
);

const CONTROLS: Rules<Accounts, Account>["controls"] = {
  "payments.pay": (accounts, { id, ...options }) => pay(accounts, id, options as Attempt),
};
Object.assign(CONTROLS, ...RESOURCES.map(({ controls }) => controls));

export function razorpayRules(webhookSecret: string): Rules<Accounts, Account> {
  return {
    provider: "razorpay",
    start: (world) => new Accounts(world, webhookSecret),
    gateway: (accounts, { request }, proceed) => proceed(accounts.authenticate(request.headers)),
    handlers: HANDLERS,
    refuse: refusalOf,
    explain,
    controls: CONTROLS,
    page: (accounts, request) =>
      inspectorPage("Razorpay", request) ?? hostedPage(accounts, request) ?? checkoutAnswer(accounts, request),
    inspect,
  };
}

function explain({ kind, status, message }: Problem): { status: number; body: unknown } {
  if (kind === "unknown-path") return { status, body: { message: "no Route matched with those values" } };
  if (kind === "wrong-method") return failureOf(400, "The requested URL was not found on the server.");
  return failureOf(status, message);
}

function inspect({ all }: Accounts, count: number): Shelf[] {
  const accounts = all.filter((account) => account.tables().length > 0);
  return accounts.flatMap((account) =>
    account.tables().map(([kind, table]) => ({
      name: accounts.length > 1 ? `${kind.name} of ${account.keyId} (${account.id})` : kind.name,
      total: table.size,
      objects: newestFirst(table.rows, { count }).map((row) => {
        const bill = payableOf(kind)?.bill(account, row);
        return { id: row.entity.id, payable: bill && !bill.closed, value: row.entity };
      }),
    })),
  );
}
