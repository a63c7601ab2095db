import type {
  ApiCustomer,
  ApiCustomerOrder,
  ApiOnlinePayment,
  ApiStore,
  ApiTransaction,
} from "../../../generated/revenue-monster/schemas.js";

export interface Checkout {
  entity: ApiOnlinePayment & { method: string[] };
  store: ApiStore;
  /** The one of its methods that the payer picked, which starts the transaction. */
  method?: string;
  transaction?: Transaction;
}

export type Transaction = ApiTransaction & { store: ApiStore };

export interface Customer {
  entity: ApiCustomer;
  store: ApiStore;
  /** A tokenized customer has none. */
  plan?: Plan;
  hasCard: boolean;
  /** Oldest first. */
  orders: ApiCustomerOrder[];
  /** How many of the next charges are declined. */
  declines: number;
}

/** When a recurring customer is charged, and how much. */
export interface Plan {
  amount: number;
  /** Whether a charge falls on a day. */
  isDue(day: Date): boolean;
  chargesLeft: number;
}

/** Money that moved, for the reconciliation. */
export interface Movement {
  kind: "PAYMENT" | "REFUND";
  transaction: Transaction;
  amount: number;
  at: string;
}

export interface Grant {
  clientId: string;
  expiresAt: number;
}
