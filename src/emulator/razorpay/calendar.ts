import { DAYS, HOURS } from "./account.js";

/** Razorpay's days are India's, which has no summer time. */
const IST = 5.5 * HOURS;

/** A Date whose UTC parts read as the date and time in India. */
export function inIndia(time: number): Date {
  return new Date((time + IST) * 1000);
}

/** Midnight in India on a date. As in `Date.UTC`, months count from 0, and parts overflow into the next. */
function midnightOn(year: number, month: number, day: number): number {
  return Date.UTC(year, month, day) / 1000 - IST;
}

/** Midnight on a day of a month, or on the last day of a month that is too short. */
export function dayOfMonth(year: number, month: number, day: number): number {
  return Math.min(midnightOn(year, month, day), midnightOn(year, month + 1, 0));
}

export function startOfDay(time: number): number {
  return Math.floor((time + IST) / DAYS) * DAYS - IST;
}

/** The start of the day that lies this many weekdays on. Bank holidays are not known. */
export function afterWorkingDays(time: number, count: number): number {
  let day = startOfDay(time);
  for (let left = count; left > 0; ) {
    day += DAYS;
    if (inIndia(day).getUTCDay() % 6 !== 0) left--;
  }
  return day;
}

/** The length of a billing cycle. One of its members is 0. */
export interface Span {
  days: number;
  months: number;
}

/** When a cycle starts, if cycle 0 starts at `first`. Later ones start at midnight, and keep its day of the month. */
export function cycleStart(first: number, { days, months }: Span, cycle: number): number {
  if (cycle === 0) return first;
  if (months === 0) return startOfDay(first) + cycle * days * DAYS;
  const date = inIndia(first);
  return dayOfMonth(date.getUTCFullYear(), date.getUTCMonth() + cycle * months, date.getUTCDate());
}

/** How many cycles have started by a time. */
export function cyclesBy(first: number, span: Span, time: number): number {
  let count = 0;
  while (cycleStart(first, span, count) <= time) count++;
  return count;
}
