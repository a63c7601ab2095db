import type {
  ApiSettlement,
  ApiTransfer,
  ApiTransferReversal,
  TransferInput,
  TransferToAccountInput,
} from "../../../generated/razorpay/schemas.js";
import { NotEmulated } from "../core/errors.js";
import { type Account, type Kind, type Row, requireId } from "./account.js";
import { emit } from "./events.js";
import { Ledger, newSettlement, settlementTime } from "./ledger.js";
import { feeOf, requireAmount } from "./money.js";
import { notesOf } from "./notes.js";
import type { OrderRow, PaymentRow } from "./records.js";
import { BY_STATE, refuse } from "./refuse.js";

// A transfer's states: created, while its order is unpaid; processed; then partially_reversed or reversed.

export interface TransferRow extends Row<ApiTransfer> {
  /** The payment that it is a share of. A direct transfer has none. */
  payment?: PaymentRow;
  reversals: Row<ApiTransferReversal>[];
  settlement?: ApiSettlement;
}

export const TRANSFERS: Kind<TransferRow> = { name: "Transfers", prefix: "trf" };
export const REVERSALS: Kind<Row<ApiTransferReversal>> = { name: "Reversals", prefix: "rvrsl" };

/** In thousandths. */
const RATE = 2.5;

/** The transfers of each order and payment. */
export class Shares {
  readonly #byId = new Map<string, TransferRow[]>();

  of({ entity }: OrderRow | PaymentRow): TransferRow[] {
    return this.#byId.get(entity.id) ?? [];
  }

  add(source: OrderRow | PaymentRow, transfer: TransferRow): void {
    this.#byId.set(source.entity.id, [...this.of(source), transfer]);
  }
}

/** Refuses transfers that cannot be made out of `available`. Any well-formed id names a linked account. */
export function checkedTransfers(inputs: TransferInput[], available: number, excess: string): TransferToAccountInput[] {
  const checked = inputs.map((input) => {
    if (!("account" in input)) throw new NotEmulated("to an account code or a wallet");
    requireId({ prefix: "acc" }, input.account);
    if (input.currency !== "INR") refuse("The currency should be INR for transfers", { field: "currency" });
    requireAmount(input.amount, input.currency);
    if (input.linked_account_notes?.some((name) => !Object.hasOwn(input.notes ?? {}, name))) {
      refuse("Keys sent in linked_account_notes must exist in notes", { field: "linked_account_notes" });
    }
    return input;
  });
  if (checked.reduce((sum, { amount }) => sum + amount, 0) > available) refuse(excess, BY_STATE);
  return checked;
}

export const OVER_CAPTURED = "The sum of amount requested for transfer is greater than the captured amount";

export function createTransfer(account: Account, source: string, input: TransferToAccountInput): TransferRow {
  const id = account.newId(TRANSFERS);
  const entity: ApiTransfer = {
    id,
    entity: "transfer",
    status: "created",
    source,
    recipient: input.account,
    amount: input.amount,
    currency: input.currency,
    amount_reversed: 0,
    notes: notesOf(input.notes),
    linked_account_notes: input.linked_account_notes ?? [],
    on_hold: Boolean(input.on_hold),
    on_hold_until: (input.on_hold && input.on_hold_until) || null,
    recipient_settlement_id: null,
    created_at: account.now,
    processed_at: null,
    error: { code: null, description: null, reason: null, field: null, step: null, id, source: null, metadata: null },
  };
  return account.add(TRANSFERS, { entity, reversals: [] });
}

/** Moves the money, and the fee, out of the balance. */
export function processTransfer(account: Account, transfer: TransferRow, payment?: PaymentRow): void {
  const { entity } = transfer;
  const { fee: fees, tax } = feeOf(entity.amount, RATE);
  Object.assign(entity, { status: "processed", processed_at: account.now, fees, tax });
  if (payment) {
    transfer.payment = payment;
    payment.entity.amount_transferred = (payment.entity.amount_transferred ?? 0) + entity.amount;
    account.part(Shares).add(payment, transfer);
  }
  account.part(Ledger).post("transfer", entity, -entity.amount - fees);
  planSettlement(account, transfer);
  emit(account, "transfer.processed", { transfer: entity });
}

/** Gives an order the transfers that are made once it is paid. */
export function shareOrder(account: Account, order: OrderRow, inputs: TransferToAccountInput[]): ApiTransfer[] {
  const transfers = inputs.map((input) => createTransfer(account, order.entity.id, input));
  for (const transfer of transfers) account.part(Shares).add(order, transfer);
  order.followers.push({
    onCaptured(payment) {
      for (const transfer of transfers) processTransfer(account, transfer, payment);
    },
  });
  return transfers.map(({ entity }) => entity);
}

/** Settles a processed transfer to its linked account on the usual day, or when its hold ends if that is later. */
export function planSettlement(account: Account, transfer: TransferRow): void {
  const { entity } = transfer;
  const dueTime = (): number | null =>
    entity.on_hold && !entity.on_hold_until
      ? null
      : Math.max(settlementTime(entity.processed_at ?? 0), entity.on_hold_until ?? 0);
  entity.settlement_status = entity.on_hold ? "on_hold" : "pending";
  const due = dueTime();
  if (due === null) return;
  account.at(due, () => {
    // The hold may have changed since, and then a later plan counts.
    if (dueTime() !== due || transfer.settlement || leftOf(transfer) === 0) return;
    transfer.settlement = newSettlement(account, leftOf(transfer));
    const released = { on_hold: false, on_hold_until: null };
    Object.assign(entity, released, { settlement_status: "settled", recipient_settlement_id: transfer.settlement.id });
  });
}

export function leftOf({ entity }: TransferRow): number {
  return entity.amount - entity.amount_reversed;
}

/** Takes back an amount that was checked. The fee stays with Razorpay. */
export function reverse(account: Account, transfer: TransferRow, amount: number, notes?: object): ApiTransferReversal {
  const { entity, payment } = transfer;
  const reversal: ApiTransferReversal = {
    id: account.newId(REVERSALS),
    entity: "reversal",
    transfer_id: entity.id,
    amount,
    fee: 0,
    tax: 0,
    currency: entity.currency,
    notes: notesOf(notes),
    initiator_id: account.bareId,
    customer_refund_id: null,
    created_at: account.now,
  };
  transfer.reversals.push(account.add(REVERSALS, { entity: reversal }));
  entity.amount_reversed += amount;
  entity.status = leftOf(transfer) === 0 ? "reversed" : "partially_reversed";
  if (payment?.entity.amount_transferred) payment.entity.amount_transferred -= amount;
  account.part(Ledger).post("adjustment", reversal, amount);
  return reversal;
}

/** What `reverse_all` takes back for a refund. Razorpay cannot tell whose share a partial refund comes out of. */
export function reversalsFor(account: Account, payment: PaymentRow, refund: number): [TransferRow, number][] {
  const open = account
    .part(Shares)
    .of(payment)
    .filter((transfer) => leftOf(transfer) > 0);
  const isFull = refund === payment.entity.amount - payment.entity.amount_refunded;
  if (!isFull && open.length > 1)
    refuse("reverse_all cannot be used for a partial refund of a payment with several transfers.");
  return open.map((transfer) => [transfer, isFull ? leftOf(transfer) : Math.min(refund, leftOf(transfer))]);
}
