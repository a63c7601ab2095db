import type { SubscriptionCreateParams } from "../../../generated/razorpay/schemas.js";
import { type Account, DAYS } from "./account.js";
import { cycleStart, cyclesBy } from "./calendar.js";
import { requireAmount } from "./money.js";
import type { PlanRow } from "./plans.js";
import { refuse } from "./refuse.js";

// The checks that a new subscription and an update share.

const CENTURY = 36_525 * DAYS;

/** Offers are made in the Dashboard alone, so an emulator has none. */
export function checkOffer(offerId: string | undefined): void {
  if (offerId) refuse("Offer Not Found", { field: "offer_id" });
}

export function checkStart(account: Account, time: number | undefined): void {
  if (!time) return;
  const field = "start_at";
  if (time <= account.now) refuse("start_at cannot be lesser than the current time.", { field });
  if (time > account.now + CENTURY) refuse("start_at must be within 100 years of the current time.", { field });
}

export function checkPlan({ entity: { item }, mostCycles }: PlanRow, quantity: number, cycles: number): void {
  requireAmount(item.amount * quantity, item.currency, "quantity");
  if (cycles > mostCycles) {
    refuse(`Exceeds the maximum total_count (${mostCycles}) allowed for the given period and interval.`);
  }
}

/** How many cycles a new subscription has: its `total_count`, or those that start by its `end_at`. */
export function cyclesOf(account: Account, { span, mostCycles }: PlanRow, params: SubscriptionCreateParams): number {
  const { total_count, end_at } = params;
  if (total_count) return total_count;
  if (!end_at) refuse("The total count field is required when end at is not present.", { field: "total_count" });
  const first = params.start_at || account.now;
  if (end_at < first) refuse("end_at cannot be lesser than start_at.", { field: "end_at" });
  // Counting stops at one too many, which `checkPlan` refuses.
  return cyclesBy(first, span, Math.min(end_at, cycleStart(first, span, mostCycles)));
}
