import { type ErrorDetails, errorBody } from "../../contract/refusals/razorpay.js";
import { Refusal } from "../core/errors.js";

export { BY_STATE } from "../../contract/refusals/razorpay.js";

/** Refuses a call in Razorpay's shape. The status is 400 unless `details` has another. */
export function refuse(
  description: string,
  { status = 400, ...details }: ErrorDetails & { status?: number } = {},
): never {
  throw new Refusal(status, errorBody(description, details), description);
}

export function refuseUnknownId(description = "The id provided does not exist"): never {
  return refuse(description, { source: "internal" });
}
