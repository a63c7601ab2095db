import type { ApiBankingBalance, ApiPayout, ApiTransaction } from "../../../generated/razorpay/schemas.js";
import type { Account, Kind, Row } from "./account.js";
import { emit } from "./events.js";
import { collection, pageOf } from "./lists.js";
import type { Resource } from "./resource.js";

interface TransactionRow extends Row<Omit<ApiTransaction, "source">> {
  payout: ApiPayout;
}

const TRANSACTIONS: Kind<TransactionRow> = { name: "Banking transactions", prefix: "txn" };

/** Ten crore rupees. */
const OPENING_BALANCE = 10_000_000_000;

/** The business accounts that payouts come from. Any account number names one, and nothing tops it up. */
export class Banking {
  readonly balances = new Map<string, number>();

  constructor(private readonly account: Account) {}

  balanceOf(accountNumber: string): number {
    return this.balances.get(accountNumber) ?? OPENING_BALANCE;
  }

  debit(accountNumber: string, payout: ApiPayout): void {
    const { account } = this;
    const debit = payout.amount + (payout.fees ?? 0);
    const balance = this.balanceOf(accountNumber) - debit;
    this.balances.set(accountNumber, balance);
    const entity: TransactionRow["entity"] = {
      id: account.newId(TRANSACTIONS),
      entity: "transaction",
      account_number: accountNumber,
      amount: debit,
      currency: "INR",
      credit: 0,
      debit,
      balance,
      created_at: account.now,
    };
    emit(account, "transaction.created", { transaction: withSource(account.add(TRANSACTIONS, { entity, payout })) });
  }
}

export const banking: Resource = {
  handlers: {
    "transactions.get": (account, { ids }) => withSource(account.find(TRANSACTIONS, ids.transaction_id)),

    "transactions.list"(account, { query }) {
      const page = pageOf(
        account.table(TRANSACTIONS).rows,
        query,
        ({ entity }) => entity.account_number === query.account_number,
      );
      return collection(page.map(withSource));
    },

    "bankingBalances.list"(account, { query: { account_type = "razorpayx_lite", bank_code, count = 10, skip = 0 } }) {
      const balances = account_type === "razorpayx_lite" && !bank_code ? [...account.part(Banking).balances] : [];
      const items = balances.slice(skip, skip + count).map(
        ([account_number, amount]): ApiBankingBalance => ({
          entity: "banking_balance",
          currency: "INR",
          account_number,
          account_type,
          bank_name: null,
          bank_code: null,
          amount,
          available_amount: amount,
          refreshed_at: account.now,
        }),
      );
      return collection(items);
    },
  },
};

function withSource({ entity, payout }: TransactionRow): ApiTransaction {
  const { id, fund_account_id, amount, notes, fees, tax, status, utr, mode, created_at, fee_type } = payout;
  return {
    ...entity,
    source: {
      id,
      entity: "payout",
      fund_account_id,
      amount,
      notes,
      fees,
      tax,
      status,
      utr,
      mode,
      created_at,
      fee_type,
    },
  };
}
