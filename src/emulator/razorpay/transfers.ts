import type { ApiTransfer } from "../../../generated/razorpay/schemas.js";
import { NotEmulated } from "../core/errors.js";
import type { Account } from "./account.js";
import { once, requireKeyLength } from "./idempotency.js";
import { Ledger } from "./ledger.js";
import { type Collection, collection, listOf, matches, type PageQuery, pageOf } from "./lists.js";
import { PAYMENTS } from "./records.js";
import { BY_STATE, refuse } from "./refuse.js";
import type { Resource } from "./resource.js";
import {
  checkedTransfers,
  createTransfer,
  leftOf,
  OVER_CAPTURED,
  planSettlement,
  processTransfer,
  REVERSALS,
  reverse,
  Shares,
  TRANSFERS,
  type TransferRow,
} from "./transfer-flow.js";

type Query = PageQuery & { recipient_settlement_id?: string; "expand[]"?: unknown };

export const transfers: Resource = {
  handlers: {
    "transfers.create"(account, { body, headers: { "x-transfer-idempotency": key } }) {
      requireKeyLength(key);
      const conflict = (): never =>
        refuse("Different request with the same idempotency key has already been processed.", {
          ...BY_STATE,
          status: 409,
        });
      return once(account, { scope: "transfer", key, request: body, conflict }, () => {
        const excess = "Transfer cannot be made due to insufficient balance";
        const [transfer] = checkedTransfers([body], account.part(Ledger).balance, excess).map((input) =>
          createTransfer(account, account.id, input),
        ) as [TransferRow];
        processTransfer(account, transfer);
        return transfer.entity;
      });
    },

    "payments.createTransfers"(account, { ids, body }) {
      const payment = account.find(PAYMENTS, ids.payment_id);
      const { id, status, currency, amount, amount_refunded, amount_transferred = 0 } = payment.entity;
      if (status !== "captured") refuse("The payment status should be captured for action to be taken.", BY_STATE);
      if (currency !== "INR") refuse("The currency should be INR for transfers", BY_STATE);
      const inputs = checkedTransfers(body.transfers, amount - amount_refunded - amount_transferred, OVER_CAPTURED);
      const pending = inputs.map((input) => {
        const transfer = createTransfer(account, id, input);
        // As with a refund, the call answers before the money has moved.
        const answered = { ...transfer.entity, status: "pending" };
        processTransfer(account, transfer, payment);
        return answered;
      });
      return collection(pending);
    },

    "payments.listTransfers": (account, { ids, query }) =>
      list(account.part(Shares).of(account.find(PAYMENTS, ids.payment_id)), query),

    "transfers.list"(account, { query }) {
      if (query.transfer_type === "platform") throw new NotEmulated("for a partner's platform transfers");
      return list(account.table(TRANSFERS).rows, query);
    },

    "transfers.get": (account, { ids, query }) => expanded(account.find(TRANSFERS, ids.transfer_id), query),

    "transfers.update"(account, { ids, body }) {
      const transfer = processed(account, ids.transfer_id);
      if (transfer.settlement) refuse("The transfer is already settled, so its hold cannot change.", BY_STATE);
      transfer.entity.on_hold = Boolean(body.on_hold);
      transfer.entity.on_hold_until = (body.on_hold && body.on_hold_until) || null;
      planSettlement(account, transfer);
      return transfer.entity;
    },

    "transfers.reverse"(account, { ids, body }) {
      const transfer = processed(account, ids.transfer_id);
      const { amount = leftOf(transfer), notes } = body;
      if (leftOf(transfer) === 0) refuse("The transfer has been fully reversed already.", BY_STATE);
      if (amount > leftOf(transfer))
        refuse("The reversal amount is greater than what is left of the transfer.", { field: "amount" });
      return reverse(account, transfer, amount, notes);
    },

    "transfers.listReversals": (account, { ids }) =>
      listOf(account.find(TRANSFERS, ids.transfer_id).reversals, { count: Number.POSITIVE_INFINITY }),

    "reversals.list": (account, { query }) => listOf(account.table(REVERSALS).rows, query),
  },
};

function processed(account: Account, id: string): TransferRow {
  const transfer = account.find(TRANSFERS, id);
  return transfer.entity.processed_at ? transfer : refuse("The transfer waits for its order to be paid.", BY_STATE);
}

function list(rows: readonly TransferRow[], query: Query): Collection<ApiTransfer> {
  const page = pageOf(rows, query, ({ entity }) =>
    matches(query.recipient_settlement_id, entity.recipient_settlement_id),
  );
  return collection(page.map((transfer) => expanded(transfer, query)));
}

function expanded({ entity, settlement }: TransferRow, query: Query): ApiTransfer {
  return query["expand[]"] ? { ...entity, recipient_settlement: settlement ?? null } : entity;
}
