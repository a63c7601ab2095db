import type { ApiOnDemandSettlement, ApiOnDemandSettlementPayout } from "../../../generated/razorpay/schemas.js";
import { type Account, type Kind, MINUTES, type Row } from "./account.js";
import { Ledger } from "./ledger.js";
import { collection, pageOf } from "./lists.js";
import { feeOf } from "./money.js";
import { notesOf } from "./notes.js";
import { BY_STATE, refuse } from "./refuse.js";
import type { Resource } from "./resource.js";

interface OnDemandRow extends Row<ApiOnDemandSettlement> {
  payout: ApiOnDemandSettlementPayout;
}

const ON_DEMAND: Kind<OnDemandRow> = { name: "Instant settlements", prefix: "setlod" };

/** In thousandths, as in the page's example. */
const RATE = 2.5;
const [LEAST, MOST] = [100, 5_000_000_000];

export const onDemandSettlements: Resource = {
  handlers: {
    "settlements.createOnDemand"(account, { body }) {
      const ledger = account.part(Ledger);
      const amount = body.settle_full_balance ? ledger.unsettled : body.amount;
      if (amount < LEAST) refuse("Minimum amount that can be settled is ₹ 1.", BY_STATE);
      if (amount > MOST) refuse("Amount requested is more than the max limit for ondemand settlement.", BY_STATE);
      if (amount > ledger.unsettled)
        refuse("Amount requested for the ondemand settlement exceeds the settlement balance.", BY_STATE);

      const { fee: fees, tax } = feeOf(amount, RATE);
      const shared = { fees, tax, created_at: account.now };
      const entity: ApiOnDemandSettlement = {
        id: account.newId(ON_DEMAND),
        entity: "settlement.ondemand",
        amount_requested: amount,
        amount_settled: 0,
        amount_pending: amount - fees,
        amount_reversed: 0,
        currency: "INR",
        settle_full_balance: Boolean(body.settle_full_balance),
        status: "initiated",
        description: body.description ?? null,
        notes: notesOf(body.notes),
        ...shared,
      };
      const payout: ApiOnDemandSettlementPayout = {
        id: account.newId({ prefix: "setlodp" }),
        entity: "settlement.ondemand_payout",
        amount,
        amount_settled: null,
        utr: null,
        status: "created",
        initiated_at: null,
        processed_at: null,
        reversed_at: null,
        ...shared,
      };
      const row = account.add(ON_DEMAND, { entity, payout });
      ledger.post("adjustment", { id: entity.id, amount }, -amount);
      account.at(account.now + 1 * MINUTES, () => complete(account, row));
      return expanded(row, true);
    },

    "settlements.getOnDemand": (account, { ids, query }) =>
      expanded(account.find(ON_DEMAND, ids.settlement_id), "expand[]" in query),

    "settlements.listOnDemand": (account, { query }) =>
      collection(pageOf(account.table(ON_DEMAND).rows, query).map((row) => expanded(row, "expand[]" in query))),
  },
};

function complete({ now, random }: Account, { entity, payout }: OnDemandRow): void {
  const done = { status: "processed", amount_settled: entity.amount_pending };
  Object.assign(entity, done, { amount_pending: 0 });
  Object.assign(payout, done, { utr: random.digits(12), initiated_at: payout.created_at, processed_at: now });
}

function expanded({ entity, payout }: OnDemandRow, withPayouts: boolean): ApiOnDemandSettlement {
  return withPayouts ? { ...entity, ondemand_payouts: collection([payout]) } : entity;
}
