import { NotEmulated } from "../core/errors.js";
import { addYears, type Day, daysBetween } from "./calendar.js";
import { refuse } from "./refuse.js";

/** The parts of an offer id, such as `65304578CA`, `01` and `A12`. */
export interface Offer {
  product: string;
  level: number;
  suffix: string;
}

/** What one seat costs, in hundredths of its currency. */
export interface Quote {
  yearPrice: number;
  days: number;
  netPrice: number;
}

/** The one offer that is known to be for Teams. An id does not tell, so all others have the limit of Enterprise. */
export const TEAM_OFFER_ID = "65304578CA01A12";

/** The seats at which each discount level starts. */
const LEVEL_STARTS = [1, 10, 50, 100];
const DISCOUNT_PER_LEVEL = 0.05;

/** There is no catalogue: each id of the right form is an offer, so that users can order their own products. */
export function parseOffer(offerId: string, field: string): Offer {
  const [, product, level = "", suffix = ""] =
    /^(\d{8}[A-Z]{2})(0[1-9]|[1-9]\d|T\w)([A-Z\d]{3})$/.exec(offerId) ?? refuse("2122", field);
  if (level.startsWith("T")) throw new NotEmulated("for consumables");
  if (/^[XYZ]/.test(suffix)) throw new NotEmulated("for high-growth offers");
  return { product: product as string, level: Number(level), suffix };
}

export function offerIdOf({ product, level, suffix }: Offer): string {
  return product + levelText(level) + suffix;
}

export function levelText(level: number): string {
  return String(level).padStart(2, "0");
}

export function levelFor(seats: number): number {
  return LEVEL_STARTS.filter((start) => seats >= start).length || 1;
}

export function mostSeats({ product }: Offer): number {
  return TEAM_OFFER_ID.startsWith(product) ? 10_000 : 200_000;
}

/** An invented price, which the product's digits decide, for the days from one date up to another. */
export function quoteFor({ product, level }: Offer, from: Day, to: Day): Quote {
  const listPrice = 12_000 + (Number.parseInt(product, 10) % 50) * 1200;
  const yearPrice = Math.round(listPrice * (1 - DISCOUNT_PER_LEVEL * (level - 1)));
  const days = daysBetween(from, to);
  // A whole year costs the same with or without a leap day.
  const yearDays = addYears(from, 1) === to ? days : daysBetween(addYears(to, -1), to);
  return { yearPrice, days, netPrice: Math.round((yearPrice * days) / yearDays) };
}
