import { cyclesBy, dayOfMonth, inIndia, type Span, startOfDay } from "./calendar.js";
import type { Mandate, TokenRow } from "./mandates.js";

const days = (count: number): Span => ({ days: count, months: 0 });
const months = (count: number): Span => ({ days: 0, months: count });

/** A mandate that is `as_presented` has no cycle. */
const CYCLES: Record<string, Span> = {
  daily: days(1),
  weekly: days(7),
  fortnightly: days(14),
  monthly: months(1),
  bimonthly: months(2),
  quarterly: months(3),
  half_yearly: months(6),
  yearly: months(12),
};

/** Why a UPI mandate allows no debit now: it takes one in each cycle, on the days that it names. */
export function whyNotDue({ entity, mandate, chargedAt }: TokenRow, now: number): string | undefined {
  const span = CYCLES[mandate.frequency ?? ""];
  if (entity.method !== "upi" || !span) return undefined;
  const cycleOf = (time: number): number => cyclesBy(entity.created_at, span, time);
  if (chargedAt !== undefined && cycleOf(chargedAt) === cycleOf(now)) {
    return `The mandate is ${mandate.frequency}, and was already debited in this cycle.`;
  }
  const { recurring_type: type = "on", recurring_value: day } = mandate;
  if (!day || mandate.frequency === "daily") return undefined;
  const ahead = untilDay(mandate, day, now);
  const isAllowed = { on: ahead === 0, before: ahead >= 0, after: ahead <= 0 }[type];
  return isAllowed
    ? undefined
    : `The mandate can be debited only ${type === "on" ? "on" : `on or ${type}`} day ${day}.`;
}

/** Positive before that day of this week or month, and negative after it. Weeks start on Monday. */
function untilDay({ frequency }: Mandate, day: number, now: number): number {
  const today = inIndia(now);
  if (frequency === "weekly") return day - (today.getUTCDay() || 7);
  return dayOfMonth(today.getUTCFullYear(), today.getUTCMonth(), day) - startOfDay(now);
}
