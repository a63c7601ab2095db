import type { ApiTransactionOrder, PaymentOrderInput } from "../../../generated/revenue-monster/schemas.js";
import type { Merchant } from "./merchant.js";
import { splitMethod } from "./methods.js";
import type { Movement, Transaction } from "./records.js";
import { quoted, refuse } from "./refuse.js";

/** Go's zero time, which a transaction has until it is paid. */
const NEVER = "0001-01-01T00:00:00Z";

/** Why a payment failed, unless its payer gave a reason. */
export const DECLINED = "The payment was declined";

/** Refuses an amount that JavaScript cannot count exactly. */
export function requireCountable(amount: number): void {
  if (Number.isSafeInteger(amount)) return;
  refuse("PAYMENT_EXCEED_AMOUNT_LIMIT_PER_TRANSACTION", `An amount can be ${Number.MAX_SAFE_INTEGER} sen at most.`);
}

/** Reads the order of a checkout or a quick pay. Its id must be new, whatever became of an earlier order. */
export function newOrderOf({ orders }: Merchant, input: PaymentOrderInput): ApiTransactionOrder {
  const { id, title, detail = "", additionalData = "", amount } = input;
  requireCountable(amount);
  if (orders.has(id)) refuse("ORDER_ID_DUPLICATE", `The order id ${quoted(id)} was used before.`);
  return { id, title, detail, additionalData, amount };
}

type Opening = Pick<Transaction, "store" | "order" | "type" | "terminalId" | "source"> & {
  /** As a checkout names it, such as `TNG_MY`. */
  method: string;
};

/** Starts a transaction, `IN_PROCESS`. */
export function openTransaction(merchant: Merchant, opening: Opening): Transaction {
  const { store, order, type, method, terminalId = "", source = "" } = opening;
  const { now, orders, transactions } = merchant;
  const transactionId = merchant.newTransactionId();
  const transaction = transactions.add(transactionId, {
    store,
    referenceId: "",
    transactionId,
    order,
    terminalId,
    payee: { userId: "", subUserId: "" },
    currencyType: "MYR",
    balanceAmount: 0,
    finalAmount: order.amount,
    voucher: null,
    platform: "OPEN_API",
    ...splitMethod(method),
    transactionAt: NEVER,
    type,
    status: "IN_PROCESS",
    source,
    createdAt: now,
    updatedAt: now,
  });
  orders.set(order.id, { ...orders.get(order.id), transaction });
  return transaction;
}

/** Ends a transaction that is `IN_PROCESS`: as `FAILED` if there is a reason for that, and otherwise as paid. */
export function settle(merchant: Merchant, transaction: Transaction, failure?: string): void {
  const { now, world } = merchant;
  if (failure) {
    change(merchant, transaction, { status: "FAILED", error: { message: failure } });
    return;
  }
  const { amount } = transaction.order;
  const referenceId = world.random.digits(20);
  change(merchant, transaction, { status: "SUCCESS", balanceAmount: amount, referenceId, transactionAt: now });
  record(merchant, { kind: "PAYMENT", transaction, amount, at: now });
}

export function refund(merchant: Merchant, transaction: Transaction, amount: number): void {
  const balanceAmount = transaction.balanceAmount - amount;
  change(merchant, transaction, { status: balanceAmount > 0 ? "PARTIAL_REFUNDED" : "FULL_REFUNDED", balanceAmount });
  record(merchant, { kind: "REFUND", transaction, amount, at: merchant.now });
}

export function reverse(merchant: Merchant, transaction: Transaction): void {
  change(merchant, transaction, { status: "REVERSED", balanceAmount: 0 });
}

export function change({ now }: Merchant, transaction: Transaction, changes: Partial<Transaction>): void {
  Object.assign(transaction, changes, { updatedAt: now });
}

function record({ movements }: Merchant, movement: Movement): void {
  const day = movement.at.slice(0, 10);
  const earlier = movements.get(day);
  if (earlier) earlier.push(movement);
  else movements.set(day, [movement]);
}
