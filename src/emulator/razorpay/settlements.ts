import type { ApiSettlement, ApiSettlementTransaction } from "../../../generated/razorpay/schemas.js";
import type { Account } from "./account.js";
import { inIndia } from "./calendar.js";
import { type Entry, SETTLEMENTS } from "./ledger.js";
import { collection, listOf, matches } from "./lists.js";
import { PAYMENTS } from "./records.js";
import type { Resource } from "./resource.js";

export const settlements: Resource = {
  handlers: {
    "settlements.get": (account, { ids }) => account.find(SETTLEMENTS, ids.settlement_id).entity,

    "settlements.list": (account, { query }) => listOf(account.table(SETTLEMENTS).rows, query),

    "settlements.listTransactions"(account, { query: { year, month, day, count = 10, skip = 0 } }) {
      const inPeriod = account.table(SETTLEMENTS).rows.filter(({ entity }) => {
        const date = inIndia(entity.created_at);
        return date.getUTCFullYear() === year && date.getUTCMonth() + 1 === month && matches(day, date.getUTCDate());
      });
      const settled = inPeriod.flatMap(({ entity, entries }) =>
        entries.map((entry) => ({ entry, settlement: entity })),
      );
      return collection(
        settled.slice(skip, skip + count).map(({ entry, settlement }) => reportLine(account, entry, settlement)),
      );
    },
  },
};

function reportLine(
  account: Account,
  { type, source, net, createdAt }: Entry,
  settlement: ApiSettlement,
): ApiSettlementTransaction {
  const payment = account.table(PAYMENTS).get(source.payment_id ?? source.id);
  const { card, method = null, order_id = null } = payment?.entity ?? {};
  const fee = Math.abs(source.amount - Math.abs(net));
  return {
    entity_id: source.id,
    type,
    debit: Math.max(-net, 0),
    credit: Math.max(net, 0),
    amount: source.amount,
    currency: "INR",
    fee,
    tax: (fee && source.tax) || 0,
    on_hold: false,
    settled: true,
    created_at: createdAt,
    settled_at: settlement.created_at,
    settlement_id: settlement.id,
    posted_at: null,
    credit_type: "default",
    description: type === "payment" ? payment?.entity.description : null,
    payment_id: source.payment_id ?? null,
    settlement_utr: settlement.utr,
    order_id,
    order_receipt: payment?.order?.entity.receipt ?? null,
    method,
    card_network: card?.network ?? null,
    card_issuer: card?.issuer ?? null,
    card_type: card?.type ?? null,
    dispute_id: source.id.startsWith("disp_") ? source.id : null,
  };
}
