import type { RecurringPaymentCreateParams } from "../../../generated/revenue-monster/schemas.js";
import { DAY } from "../core/clock.js";
import { charge } from "./charges.js";
import type { Merchant } from "./merchant.js";
import type { Customer, Plan } from "./records.js";
import { refuse } from "./refuse.js";
import { requireCountable } from "./transaction-flow.js";

/** A plan with no `recurringRepetition`, or with 0, has no end. */
export function planOf(params: RecurringPaymentCreateParams): Plan {
  const { amount, recurringRepetition } = params;
  requireCountable(amount);
  return { amount, isDue: calendarOf(params), chargesLeft: recurringRepetition || Number.POSITIVE_INFINITY };
}

/** The contract has already held the target to -1 through 28. */
function calendarOf({ recurringInterval, recurringTarget }: RecurringPaymentCreateParams): Plan["isDue"] {
  if (recurringInterval === "DAILY") return () => true;
  if (!recurringTarget) refuse("VALIDATION_ERROR", `A ${recurringInterval} schedule needs a recurringTarget.`);
  const target = Number(recurringTarget);
  if (recurringInterval === "WEEKLY") {
    if (target < 0 || target > 6) refuse("VALIDATION_ERROR", 'A WEEKLY recurringTarget is "0" (Sunday) to "6".');
    return (day) => day.getUTCDay() === target;
  }
  if (target === -1) return (day) => new Date(day.getTime() + DAY).getUTCDate() === 1;
  return (day) => day.getUTCDate() === Math.max(target, 1);
}

/** Makes the charge that is due now, unless the customer is inactive, and sets the next for midnight UTC on its day. */
export function runPlan(merchant: Merchant, customer: Customer, plan: Plan): void {
  if (customer.entity.isActive) {
    charge(merchant, customer, { amount: plan.amount });
    if (--plan.chargesLeft === 0) return;
  }
  const { clock } = merchant.world;
  let next = (Math.floor(clock.now() / DAY) + 1) * DAY;
  while (!plan.isDue(new Date(next))) next += DAY;
  clock.at(next, () => runPlan(merchant, customer, plan));
}
