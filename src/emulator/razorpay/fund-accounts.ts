import type {
  ApiFundAccount,
  CompositePayoutCreateParams,
  FundAccountCreateParams,
} from "../../../generated/razorpay/schemas.js";
import { NotEmulated } from "../core/errors.js";
import type { Account, Kind, Row } from "./account.js";
import { CONTACTS, type ContactRow } from "./contacts.js";
import { listOf, matches } from "./lists.js";
import { notesOf } from "./notes.js";
import { CUSTOMERS } from "./records.js";
import { BY_STATE, refuse } from "./refuse.js";
import type { Resource } from "./resource.js";

export interface FundAccountRow extends Row<ApiFundAccount> {
  /** A customer's fund account has none, and takes no payout. */
  contact?: ContactRow;
}

export const FUND_ACCOUNTS: Kind<FundAccountRow> = { name: "Fund accounts", prefix: "fa" };

/** Where the money goes. */
export type Destination = Pick<ApiFundAccount, "account_type" | "bank_account" | "vpa" | "wallet">;

class KnownFundAccounts {
  readonly byKey = new Map<string, FundAccountRow>();
}

export const fundAccounts: Resource = {
  handlers: {
    "fundAccounts.create"(account, { body }) {
      const destination = destinationOf(body);
      if ("contact_id" in body)
        return fundAccountFor(account, account.find(CONTACTS, body.contact_id), destination).entity;
      return add(account, { customer_id: account.find(CUSTOMERS, body.customer_id).entity.id, ...destination }).entity;
    },

    "fundAccounts.get": (account, { ids }) => account.find(FUND_ACCOUNTS, ids.fund_account_id).entity,

    "fundAccounts.list": (account, { query }) =>
      listOf(account.table(FUND_ACCOUNTS).rows, query, ({ entity }) =>
        (["contact_id", "customer_id", "account_type"] as const).every((name) =>
          matches<string>(query[name], entity[name]),
        ),
      ),

    "fundAccounts.update": (account, { ids, body }) =>
      Object.assign(account.find(FUND_ACCOUNTS, ids.fund_account_id).entity, body),
  },
};

export function destinationOf(
  params: FundAccountCreateParams | CompositePayoutCreateParams["fund_account"],
): Destination {
  const { account_type } = params;
  if (account_type === "bank_account") {
    const { name, ifsc, account_number } = params.bank_account;
    if (!/^[A-Za-z\d]+$/.test(account_number))
      refuse("The account number format is invalid.", { field: "account_number" });
    if (!/^[A-Z]{4}0[A-Z\d]{6}$/i.test(ifsc)) refuse("Invalid IFSC Code in Bank Account", { field: "ifsc" });
    return {
      account_type,
      bank_account: { ifsc, bank_name: `${ifsc.slice(0, 4)} Bank`, name, notes: notesOf({}), account_number },
    };
  }
  if (account_type === "vpa") {
    const { address } = params.vpa;
    const [, username, handle] =
      /^([\w.-]+)@([\w.-]+)$/.exec(address) ??
      refuse("Invalid VPA. Please enter a valid Virtual Payment Address", { field: "address" });
    return { account_type, vpa: { username, handle, address } };
  }
  if (account_type !== "wallet") throw new NotEmulated(`for a fund account of type ${account_type}`);
  const { provider, phone, email = null, name = null } = params.wallet;
  return { account_type, wallet: { provider, phone, email, name } };
}

/** A contact's fund account with these details, which is made if there is none. */
export function fundAccountFor(account: Account, contact: ContactRow, destination: Destination): FundAccountRow {
  if (!contact.entity.active) refuse("Fund accounts cannot be created for an inactive contact.", BY_STATE);
  const known = account.part(KnownFundAccounts).byKey;
  const key = JSON.stringify([contact.entity.id, destination]);
  const row = known.get(key) ?? add(account, { contact_id: contact.entity.id, ...destination }, contact);
  known.set(key, row);
  return row;
}

function add(
  account: Account,
  members: Destination & Pick<ApiFundAccount, "contact_id" | "customer_id">,
  contact?: ContactRow,
): FundAccountRow {
  const id = account.newId(FUND_ACCOUNTS);
  const entity: ApiFundAccount = {
    id,
    entity: "fund_account",
    ...members,
    batch_id: null,
    active: true,
    created_at: account.now,
  };
  return account.add(FUND_ACCOUNTS, { entity, contact });
}
