import { DAYS, HOURS } from "./account.js";

/** Razorpay's days are India's, which has no summer time. */
const IST = 5.5 * HOURS;

/** A Date whose UTC parts read as the date and time in India. */
export function inIndia(time: number): Date {
  return new Date((time + IST) * 1000);
}

/** Midnight in India on a date. As in `Date.UTC`, months count from 0, and parts overflow into the next. */
export function midnightOn(year: number, month: number, day: number): number {
  return Date.UTC(year, month, day) / 1000 - IST;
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
