import { addYears, type Day, daysBetween } from "./calendar.js";
import type { CustomerRow } from "./records.js";

/** The days before a term's end on which its renewal can be arranged. */
const EARLY_DAYS = 30;
/** The days after a term's end on which it can still be renewed. */
const GRACE_DAYS = 14;

/** Whether the current term ends in 30 days or fewer, but in no fewer than `leastDays`. */
export function isBeforeRenewal({ termEnd }: CustomerRow, today: Day, leastDays: number): boolean {
  const left = termEnd === undefined ? 0 : daysBetween(today, termEnd);
  return left >= leastDays && left <= EARLY_DAYS;
}

export function isInGrace(endedOn: Day | undefined, today: Day): endedOn is Day {
  return endedOn !== undefined && daysBetween(endedOn, today) <= GRACE_DAYS;
}

/** The end of the term that an order buys seats for: the current one, or the one that it would begin. */
export function termEndFor({ termEnd, lastTermEnd, entity }: CustomerRow, today: Day): Day {
  if (termEnd) return termEnd;
  // It was asked for with the account, or moved by an early renewal.
  if (entity.cotermDate > today) return entity.cotermDate;
  return addYears(isInGrace(lastTermEnd, today) ? lastTermEnd : today, 1);
}
