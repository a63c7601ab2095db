import { EmulatorError } from "../core/errors.js";
import type { ControlSchemas } from "../core/types.js";
import { checkoutReturnUrl, payCheckout } from "./checkout-flow.js";
import type { Merchant } from "./merchant.js";
import type { Transaction } from "./records.js";
import { quoted } from "./refuse.js";
import { DECLINED, settle } from "./transaction-flow.js";

/** Does what a payer does, for a checkout or for a quick pay that is still undecided. */
export function pay(
  merchant: Merchant,
  { id, method, fail, amount, late }: ControlSchemas["PayParams"],
): { transaction: Transaction; redirectUrl?: string } {
  if (amount !== undefined || late) throw new EmulatorError("Revenue Monster's pay takes neither amount nor late.");
  const failure = fail === true ? DECLINED : fail || undefined;
  const checkout = merchant.checkouts.get(id);
  if (checkout) {
    return { transaction: payCheckout(merchant, checkout, method, failure), redirectUrl: checkoutReturnUrl(checkout) };
  }
  const transaction = merchant.transactions.get(id);
  if (transaction?.type !== "QUICK_PAY") {
    throw new EmulatorError(`${quoted(id)} is neither a checkoutId nor the transactionId of a quick pay.`);
  }
  if (!isUndecided(transaction)) throw new EmulatorError(`The quick pay ${id} has ended as ${transaction.status}.`);
  if (method !== undefined) throw new EmulatorError("A quick pay has its method already.");
  settle(merchant, transaction, failure);
  return { transaction };
}

/** Whether a transaction is a quick pay that waits for its payer. */
export function isUndecided({ type, status }: Transaction): boolean {
  return type === "QUICK_PAY" && status === "IN_PROCESS";
}
