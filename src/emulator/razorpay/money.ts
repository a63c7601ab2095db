import { refuse } from "./refuse.js";

/** Far above any real account's limit, and low enough that sums of amounts stay exact. */
const LARGEST_AMOUNT = 100_000_000_000;

export function requireCurrency(currency: string): void {
  if (currency === "INR" || Intl.supportedValuesOf("currency").includes(currency)) return;
  refuse("currency: validation_failure: BAD_REQUEST_INVALID_CURRENCY.", { field: "currency" });
}

/** The least that can be paid or refunded. Razorpay publishes it for rupees alone. */
export function leastAmount(currency: string): number {
  return currency === "INR" ? 100 : 1;
}

/** Refuses an unknown currency, and an amount that is too small or too large. */
export function requireAmount(amount: number, currency: string, field = "amount"): void {
  requireCurrency(currency);
  if (amount > LARGEST_AMOUNT) refuse("Amount exceeds maximum amount allowed.", { field });
  if (amount < leastAmount(currency))
    refuse(`The amount must be at least ${currency === "INR" ? "INR 1.00" : 1}.`, { field });
}

/** A fee in thousandths of an amount, rounded up, with its tax: 9% each for the centre and the state. */
export function feeOf(amount: number, perMille: number): { fee: number; tax: number } {
  const base = Math.ceil((amount * perMille) / 1000);
  const tax = 2 * Math.round((base * 9) / 100);
  return { fee: base + tax, tax };
}

/** These rates fit the captured payments. A real account has its own. */
const RATES: Record<string, number> = { netbanking: 22, bank_transfer: 10 };
const USUAL_RATE = 20;
/** No tax is due on the fee of a domestic card payment up to this amount. */
const TAX_FREE_CARD_AMOUNT = 200_000;

/** What Razorpay keeps of a captured payment. `fee` includes `tax`. */
export function paymentFee(payment: { amount: number; currency: string; method: string }): {
  fee: number;
  tax: number;
} {
  const { amount, currency, method } = payment;
  const { fee, tax } = feeOf(amount, RATES[method] ?? USUAL_RATE);
  return method === "card" && currency === "INR" && amount <= TAX_FREE_CARD_AMOUNT
    ? { fee: fee - tax, tax: 0 }
    : { fee, tax };
}
