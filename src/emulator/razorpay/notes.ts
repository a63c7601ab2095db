import type { ApiOrder } from "../../../generated/razorpay/schemas.js";

type Notes = ApiOrder["notes"];

/** Notes as Razorpay gives them back: with no pairs they are `[]`, which the types read as an empty object. */
export function notesOf(given: object | null | undefined): Notes {
  return (given && Object.keys(given).length > 0 ? { ...given } : []) as Notes;
}
