import type { ApiSettlement } from "../../../generated/razorpay/schemas.js";
import { type Account, HOURS, type Kind, type Row } from "./account.js";
import { afterWorkingDays } from "./calendar.js";
import { emit } from "./events.js";

/** One movement of money in an account's balance. */
export interface Entry {
  type: "payment" | "refund" | "transfer" | "adjustment";
  /** What moved the money. */
  source: { id: string; amount: number; tax?: number | null; payment_id?: string | null };
  /** What it adds to the balance once fees are paid. A debit is negative. */
  net: number;
  createdAt: number;
  settlement?: ApiSettlement;
}

export interface SettlementRow extends Row<ApiSettlement> {
  entries: Entry[];
}

export const SETTLEMENTS: Kind<SettlementRow> = { name: "Settlements", prefix: "setl" };

/** An account starts with this, so that a full refund works although the fee is gone. It is never settled. */
const OPENING_BALANCE = 1_000_000_000_000;

/**
 * An account's balance. A credit is paid out on the second working day after it, less each debit since the last
 * settlement. When the debits are the larger, all of it waits for the next credit.
 */
export class Ledger {
  balance = OPENING_BALANCE;
  #unsettled: Entry[] = [];
  #lastScheduled = 0;

  constructor(private readonly account: Account) {}

  /** What the next settlements would pay, if nothing else happened. */
  get unsettled(): number {
    return sumOf(this.#unsettled);
  }

  post(type: Entry["type"], source: Entry["source"], net: number): Entry {
    const entry = { type, source, net, createdAt: this.account.now };
    this.balance += net;
    this.#unsettled.push(entry);
    const due = settlementTime(entry.createdAt);
    if (net > 0 && due > this.#lastScheduled) {
      this.#lastScheduled = due;
      this.account.at(due, () => this.#settle());
    }
    return entry;
  }

  #settle(): void {
    const { account } = this;
    const entries = this.#unsettled.filter((entry) => entry.net < 0 || settlementTime(entry.createdAt) <= account.now);
    const amount = sumOf(entries);
    if (amount <= 0) return;
    const entity = newSettlement(account, amount);
    for (const entry of entries) entry.settlement = entity;
    this.#unsettled = this.#unsettled.filter((entry) => !entry.settlement);
    this.balance -= amount;
    account.add(SETTLEMENTS, { entity, entries });
    emit(account, "settlement.processed", { settlement: entity });
  }
}

export function newSettlement(account: Account, amount: number): ApiSettlement {
  const [id, utr] = [account.newId(SETTLEMENTS), account.random.digits(16)];
  return { id, entity: "settlement", amount, status: "processed", fees: 0, tax: 0, utr, created_at: account.now };
}

/** When money that came in at a time is settled. */
export function settlementTime(time: number): number {
  return afterWorkingDays(time, 2) + 9 * HOURS;
}

function sumOf(entries: Entry[]): number {
  return entries.reduce((sum, { net }) => sum + net, 0);
}
