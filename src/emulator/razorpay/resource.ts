import type { operations } from "../../../generated/razorpay/types.js";
import type { HandlersOf } from "../core/handlers.js";
import type { Controls } from "../core/rules.js";
import type { Account, Kind, Row } from "./account.js";
import type { Accounts } from "./accounts.js";
import type { PaymentRow } from "./records.js";
import type { PayOptions } from "./types.js";

export type Handlers = HandlersOf<operations, Account>;

/** How a customer pays: the `pay` control's options, and what they would give Checkout. */
export interface Attempt extends PayOptions {
  email?: string;
  contact?: string;
  description?: string;
  notes?: Record<string, string | number | boolean | null>;
}

/** What a payment page shows, and what `pay` may do. */
export interface Bill {
  description?: string | null;
  currency: string;
  /** What is due. It has none if the payer chooses. */
  amount?: number;
  /** Whether less than `amount` can be paid. */
  partial?: boolean;
  /** The methods that it takes, if not the usual ones. */
  methods?: string[];
  /** Why it takes no payment now, as a sentence. */
  closed?: string;
  /** Where its payment page sends the browser after a payment, with the checkout fields as the query. */
  callbackUrl?: string;
}

/** A kind of object that a customer can pay. */
export interface Payable<Of extends Row = Row> {
  kind: Kind<Of>;
  bill(account: Account, row: Of): Bill;
  /** Called only while the bill is open. */
  pay(account: Account, row: Of, attempt: Attempt): PaymentRow;
  /** The signed fields that the browser gets for an authorized payment. */
  checkout?(account: Account, row: Of, payment: PaymentRow): Record<string, string>;
}

/** What one resource's file gives the emulator. */
export interface Resource {
  handlers: Handlers;
  payable?: Payable;
  controls?: Controls<Accounts>;
}
