import type {
  ApiPayout,
  PayoutCreateParams,
  SavedFundAccountPayoutCreateParams,
} from "../../../generated/razorpay/schemas.js";
import { type Account, DAYS, type Kind, MINUTES, type Row } from "./account.js";
import { Banking } from "./banking.js";
import { contactFor } from "./contacts.js";
import { emit } from "./events.js";
import {
  type Destination,
  destinationOf,
  FUND_ACCOUNTS,
  type FundAccountRow,
  fundAccountFor,
} from "./fund-accounts.js";
import { once, requireKeyLength } from "./idempotency.js";
import { listOf, matches } from "./lists.js";
import { requireAmount } from "./money.js";
import { notesOf } from "./notes.js";
import { BY_STATE, refuse } from "./refuse.js";
import type { Resource } from "./resource.js";

// A payout's states: processing, then processed; or queued for want of money, then cancelled.

interface PayoutRow extends Row<ApiPayout> {
  accountNumber: string;
}

const PAYOUTS: Kind<PayoutRow> = { name: "Payouts", prefix: "pout" };

type Terms = Omit<SavedFundAccountPayoutCreateParams, "fund_account_id">;

/** What a captured payout by UPI cost. */
const CHARGES = { fees: 236, tax: 36 };
const MODES: Record<string, string[]> = { bank_account: ["NEFT", "RTGS", "IMPS"], vpa: ["UPI"], wallet: ["amazonpay"] };

export const payouts: Resource = {
  handlers: {
    "payouts.create"(account, { body, headers: { "x-payout-idempotency": key } }) {
      requireKeyLength(key);
      const conflict = (): never => refuse("Different request body sent for the same Idempotency Header", BY_STATE);
      return once(account, { scope: "payout", key, request: body, conflict, lifetime: 7 * DAYS }, () =>
        makePayout(account, checkedRecipient(account, body), body),
      );
    },

    "payouts.get": (account, { ids }) => account.find(PAYOUTS, ids.payout_id).entity,

    "payouts.list": (account, { query }) =>
      listOf(
        account.table(PAYOUTS).rows,
        query,
        ({ entity, accountNumber }) =>
          accountNumber === query.account_number &&
          matches(query.contact_id, entity.fund_account?.contact_id) &&
          (["fund_account_id", "mode", "reference_id", "status"] as const).every((name) =>
            matches<string>(query[name], entity[name]),
          ),
      ),

    "payouts.cancel"(account, { ids }) {
      const { entity } = account.find(PAYOUTS, ids.payout_id);
      if (entity.status !== "queued") refuse("Only a queued payout can be cancelled.", BY_STATE);
      entity.status = "cancelled";
      return entity;
    },
  },
};

/** The fund account of a payout that can be made. A composite payout makes it, and its contact, once all else holds. */
function checkedRecipient(account: Account, params: PayoutCreateParams): FundAccountRow {
  if ("fund_account_id" in params) {
    const saved = account.find(FUND_ACCOUNTS, params.fund_account_id);
    checkTerms(account, saved.entity, params);
    return saved;
  }
  const destination = destinationOf(params.fund_account);
  checkTerms(account, destination, params);
  return fundAccountFor(account, contactFor(account, params.fund_account.contact), destination);
}

export function checkTerms(account: Account, { account_type }: Destination, terms: Terms): void {
  requireAmount(terms.amount, terms.currency);
  if (!MODES[account_type]?.includes(terms.mode)) {
    refuse(`Invalid combination of payout mode (${terms.mode}) and beneficiary account type (${account_type})`, {
      field: "mode",
    });
  }
  if (!terms.queue_if_low_balance && !isCovered(account, terms)) {
    refuse("Your account does not have enough balance to carry out the payout operation.", BY_STATE);
  }
}

function isCovered(account: Account, { account_number, amount }: Terms): boolean {
  return amount + CHARGES.fees <= account.part(Banking).balanceOf(account_number);
}

/** Makes a payout on terms that were checked. The bank has it a minute later. */
export function makePayout(
  account: Account,
  recipient: FundAccountRow,
  terms: Terms,
  onProcessed?: () => void,
): ApiPayout {
  const contact = recipient.contact?.entity;
  if (!recipient.entity.active || !contact?.active)
    refuse("Payouts go only to an active fund account of an active contact.", BY_STATE);
  const covered = isCovered(account, terms);
  const entity: ApiPayout = {
    id: account.newId(PAYOUTS),
    entity: "payout",
    fund_account_id: recipient.entity.id,
    fund_account: { ...recipient.entity, contact: { ...contact } },
    amount: terms.amount,
    currency: terms.currency,
    notes: notesOf(terms.notes),
    ...(covered ? CHARGES : { fees: 0, tax: 0 }),
    status: covered ? "processing" : "queued",
    purpose: terms.purpose,
    utr: null,
    mode: terms.mode,
    reference_id: terms.reference_id ?? null,
    narration: terms.narration ?? null,
    batch_id: null,
    failure_reason: null,
    created_at: account.now,
    fee_type: null,
    status_details: { reason: covered ? null : "low_balance", description: null, source: covered ? null : "business" },
    merchant_id: account.bareId,
    status_details_id: null,
  };
  account.add(PAYOUTS, { entity, accountNumber: terms.account_number });
  announce(account, covered ? "initiated" : "queued", entity);
  if (!covered) return entity;

  account.part(Banking).debit(terms.account_number, entity);
  account.at(account.now + 1 * MINUTES, () => {
    const status_details = {
      reason: "payout_processed",
      description: "The bank has credited the money.",
      source: "beneficiary_bank",
    };
    Object.assign(entity, { status: "processed", utr: account.random.digits(12), status_details });
    announce(account, "processed", entity);
    onProcessed?.();
  });
  return entity;
}

function announce(account: Account, change: "initiated" | "queued" | "processed", payout: ApiPayout): void {
  const error = { source: null, reason: null, description: null, code: "NA", step: "NA", metadata: {} };
  const fund_account = payout.fund_account && { ...payout.fund_account, merchant_disabled: false };
  emit(account, `payout.${change}`, { payout: { ...payout, fund_account, error } });
}
