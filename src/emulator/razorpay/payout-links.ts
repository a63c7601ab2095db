import type { ApiPayoutLink } from "../../../generated/razorpay/schemas.js";
import { type Account, type Kind, MINUTES, type Row } from "./account.js";
import { CONTACTS, type ContactRow, contactFor } from "./contacts.js";
import { emit } from "./events.js";
import { destinationOf, fundAccountFor } from "./fund-accounts.js";
import { listOf, matches } from "./lists.js";
import { requireAmount } from "./money.js";
import { notesOf } from "./notes.js";
import { checkTerms, makePayout } from "./payouts.js";
import { BY_STATE, refuse } from "./refuse.js";
import type { Resource } from "./resource.js";

// A payout link's states: issued, then processing and processed; or cancelled or expired.

export interface PayoutLinkRow extends Row<ApiPayoutLink> {
  accountNumber: string;
  contact: ContactRow;
}

export const PAYOUT_LINKS: Kind<PayoutLinkRow> = { name: "Payout links", prefix: "poutlk" };

export const payoutLinks: Resource = {
  handlers: {
    "payoutLinks.create"(account, { body }) {
      const { amount, currency, expire_by } = body;
      requireAmount(amount, currency);
      if (expire_by && expire_by < account.now + 15 * MINUTES) {
        refuse("expire_by should be at least 15 minutes after current time.", { field: "expire_by" });
      }
      const contact =
        "id" in body.contact ? account.find(CONTACTS, body.contact.id) : contactFor(account, body.contact);
      const id = account.newId(PAYOUT_LINKS);
      const entity: ApiPayoutLink = {
        id,
        entity: "payout_link",
        contact: { name: contact.entity.name ?? "", contact: contact.entity.contact, email: contact.entity.email },
        purpose: body.purpose,
        status: "issued",
        amount,
        currency,
        description: body.description,
        short_url: `${account.world.origin}/_pay/${id}`,
        created_at: account.now,
        contact_id: contact.entity.id,
        send_sms: body.send_sms ?? false,
        send_email: body.send_email ?? false,
        fund_account_id: null,
        cancelled_at: null,
        attempt_count: 0,
        user: null,
        user_id: null,
        receipt: body.receipt ?? null,
        notes: notesOf(body.notes),
        expire_by,
      };
      account.add(PAYOUT_LINKS, { entity, contact, accountNumber: body.account_number });
      if (expire_by)
        account.at(
          expire_by,
          () => entity.status === "issued" && move(account, entity, "expired", { expired_at: expire_by }),
        );
      return move(account, entity, "issued");
    },

    "payoutLinks.get": (account, { ids }) => account.find(PAYOUT_LINKS, ids.payout_link_id).entity,

    "payoutLinks.list": (account, { query }) =>
      listOf(
        account.table(PAYOUT_LINKS).rows,
        query,
        ({ entity }) =>
          matches(query.contact_email, entity.contact.email) &&
          matches(query.contact_phone_number, entity.contact.contact) &&
          FILTERS.every((name) => matches<string>(query[name], entity[name])),
      ),

    "payoutLinks.cancel"(account, { ids }) {
      const { entity } = account.find(PAYOUT_LINKS, ids.payout_link_id);
      requireIssued(entity);
      return move(account, entity, "cancelled", { cancelled_at: account.now });
    },
  },
};

const FILTERS = ["id", "contact_id", "fund_account_id", "purpose", "status", "receipt", "short_url"] as const;

/** What the recipient does on the link's page: they give a UPI id, and are paid. */
export function claimPayout(account: Account, { entity, contact, accountNumber }: PayoutLinkRow): void {
  requireIssued(entity);
  const destination = destinationOf({
    account_type: "vpa",
    vpa: { address: "success@razorpay" },
    contact_id: entity.contact_id,
  });
  const terms = {
    account_number: accountNumber,
    amount: entity.amount,
    currency: "INR",
    mode: "UPI",
    purpose: entity.purpose,
  } as const;
  checkTerms(account, destination, terms);
  const recipient = fundAccountFor(account, contact, destination);
  const payout = makePayout(account, recipient, terms, () => move(account, entity, "processed"));
  move(account, entity, "processing", {
    fund_account_id: payout.fund_account_id,
    payout_id: payout.id,
    attempt_count: 1,
  });
}

function requireIssued({ status }: ApiPayoutLink): void {
  if (status !== "issued") refuse(`The payout link is ${status}.`, BY_STATE);
}

function move(
  account: Account,
  entity: ApiPayoutLink,
  status: "issued" | "processing" | "processed" | "cancelled" | "expired",
  changes?: Partial<ApiPayoutLink>,
): ApiPayoutLink {
  Object.assign(entity, changes, { status });
  emit(account, `payout_link.${status}`, { payout_link: entity });
  return entity;
}
