import type { ApiPayment } from "../../../generated/razorpay/schemas.js";
import { EmulatorError } from "../core/errors.js";
import type { Account } from "./account.js";
import { requireAmount } from "./money.js";
import { makePayment } from "./payment-flow.js";
import type { PaymentRow } from "./records.js";
import type { Attempt } from "./resource.js";

/** Money that a customer pushes to a QR code or a virtual account. It has no order, and is captured at once. */
export function receiveCredit(
  account: Account,
  attempt: Attempt,
  expected: number | null | undefined,
  { customer_id, description }: Pick<ApiPayment, "customer_id" | "description">,
): PaymentRow {
  const amount = attempt.amount ?? expected;
  if (!amount) throw new EmulatorError("It takes any amount, so give one.");
  if (attempt.late) throw new EmulatorError("Only a payment of an order can be late.");
  requireAmount(amount, "INR");
  return makePayment(
    account,
    { amount, currency: "INR", fields: { description, ...(customer_id && { customer_id }) } },
    attempt,
  );
}
