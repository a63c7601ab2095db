import type { ApiPayment } from "../../../generated/razorpay/schemas.js";
import { EmulatorError } from "../core/errors.js";
import type { Account, Kind, Row } from "./account.js";
import type { Accounts } from "./accounts.js";
import { checkAttempt } from "./payment-flow.js";
import { USUAL_METHODS } from "./payment-methods.js";
import type { Attempt, Bill, Payable } from "./resource.js";
import { RESOURCES } from "./resources.js";

const PAYABLES = RESOURCES.flatMap(({ payable }) => payable ?? []);

export function payableOf(kind: Kind): Payable | undefined {
  return PAYABLES.find((payable) => payable.kind === kind);
}

/** Finds what an id names among the things that a customer can pay, in whichever account. */
export function findBill(accounts: Accounts, id: string): { account: Account; payable: Payable; row: Row; bill: Bill } {
  const account = accounts.holderOf(id);
  for (const payable of PAYABLES) {
    const row = account.table(payable.kind).get(id);
    if (row) return { account, payable, row, bill: payable.bill(account, row) };
  }
  throw new EmulatorError(`${id} cannot be paid. These can: ${PAYABLES.map(({ kind }) => kind.name).join(", ")}.`);
}

/** Pays as a customer would, for the `pay` control, the payment pages and the Checkout stand-in. */
export function pay(
  accounts: Accounts,
  id: string,
  attempt: Attempt,
): { payment: ApiPayment; checkout?: Record<string, string> } {
  const { account, payable, row, bill } = findBill(accounts, id);
  if (bill.closed) throw new EmulatorError(bill.closed);
  const methods = bill.methods ?? USUAL_METHODS;
  const { method = methods[0] as Attempt["method"] } = attempt;
  if (!methods.includes(method ?? "")) throw new EmulatorError(`The method for ${id} must be ${methods.join(" or ")}.`);
  checkAttempt(attempt);
  const payment = payable.pay(account, row, { ...attempt, method });
  // What follows at once, such as the refund of a trial's token payment, is part of paying.
  account.world.clock.catchUp();
  const { entity } = payment;
  if (entity.status === "created" || entity.status === "failed") return { payment: entity };
  return { payment: entity, checkout: payable.checkout?.(account, row, payment) ?? { razorpay_payment_id: entity.id } };
}
