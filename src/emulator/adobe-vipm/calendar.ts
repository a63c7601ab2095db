import { DAY } from "../core/clock.js";

/** A date in UTC, as `YYYY-MM-DD`. Such texts sort as their dates do. */
export type Day = string;

export function dayOf(time: number): Day {
  return new Date(time).toISOString().slice(0, 10);
}

/** Adobe's timestamps have whole seconds. */
export function timestampOf(time: number): string {
  return `${new Date(time).toISOString().slice(0, 19)}Z`;
}

export function daysBetween(from: Day, to: Day): number {
  return (Date.parse(to) - Date.parse(from)) / DAY;
}

/** The same date in another year. 29 February becomes the 28th. */
export function addYears(day: Day, years: number): Day {
  return `${Number(day.slice(0, 4)) + years}${day.slice(4).replace("-02-29", "-02-28")}`;
}

/** The time of a date, which is its midnight, or of a timestamp in UTC. Any other text has none. */
export function parseTime(text: string): number | undefined {
  const time = /^\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\d(\.\d+)?Z)?$/.test(text) ? Date.parse(text) : Number.NaN;
  // Date.parse takes 30 February for a day in March.
  return !Number.isNaN(time) && text.startsWith(dayOf(time)) ? time : undefined;
}
