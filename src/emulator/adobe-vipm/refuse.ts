import { failureOf } from "../../contract/failures.js";
import { requestCatalogOf } from "../../contract/request-side.js";
import { NotEmulated, Refusal } from "../core/errors.js";

/** The `message` that comes with each code that a rule gives. */
const MESSAGES = {
  1114: "Invalid Distributor",
  1115: "Invalid Reseller",
  1116: "Invalid Customer",
  1117: "Some Fields are Invalid",
  1119: "Some fields are not editable",
  1122: "Request is missing required fields",
  1125: "Account cannot be updated while status is pending or blocked",
  1132: "Invalid value for search parameter",
  1133: "Offset out of range",
  1140: "Customer is not enabled for global sales",
  1141: "Deployment and customer country cannot be the same",
  2115: "Invalid Customer or Order ID",
  2116: "Invalid status",
  2120: "Line item quantity out of range",
  2121: "Duplicate line item numbers",
  2122: "Line item Offer ID is invalid",
  2127: "Order cancellation is not allowed",
  2128: "Currency is not valid for Offer ID",
  2129: "Customer is not eligible to purchase Offer ID",
  2130: "Line item Offer ID does not match original order",
  2131: "extLineItemNumber does not match original order",
  2133: "Line item has already been returned",
  2134: "Line item cannot be returned as the order already expired",
  2135: "Invalid market segment used for customer",
  2136: "Please review the renewal settings. Auto-renewal needs to be turned on for at least 1 quantity",
  2137: "Currency code not aligned",
  2138: "Invalid Deployment",
  2148: "Invalid pricing request for multiple currencies.",
  2164: "All subscriptions are already renewed.",
  3115: "Invalid Customer or Subscription ID",
  3116: "renewalQuantity out of range",
  3119: "Inactive Subscription is not Editable",
  3121: "Subscription Not allowed for Renewal.",
  3122: "Not within Renewal Window",
  3131: "Early renewal in progress. Invalid order type.",
  3132: "Ineligible product for orderType.",
  4115: "API key is invalid or missing",
  4116: "Authorization token is invalid",
  4117: "Authorization token is missing",
  4119: "Correlation ID is Invalid or Missing",
  4120: "Duplicate request id, same requestId has already been processed",
  4122: "This request is already being processed. Please wait a moment and try again.",
  5122: "Invalid Request",
  RETURN_QTY_EXCEEDS_REMAINING: "Requested return quantity exceeds remaining returnable quantity",
};

export type Code = `${keyof typeof MESSAGES}`;

/** Refuses a call under the status that the catalogue has for the code. The details name the field or the cause. */
export function refuse(code: Code, ...additionalDetails: string[]): never {
  const message = MESSAGES[code];
  const status = failureOf(requestCatalogOf("adobe-vipm").contract, code)?.status ?? 400;
  throw new Refusal(status, { code, message, additionalDetails }, message);
}

/** Answers 501 if the request uses one of these members. An empty or false one asks for nothing. */
export function rejectUnemulated<Params extends object>(params: Params, ...names: (keyof Params & string)[]): void {
  const used = names.find((name) => (Array.isArray(params[name]) ? params[name].length > 0 : params[name]));
  if (used) throw new NotEmulated(`with ${used}`);
}
