import type { SignatureDebug } from "../../../generated/revenue-monster/schemas.js";
import { NotEmulated, Refusal } from "../core/errors.js";

/** Each code that a rule refuses with, and Revenue Monster's message for it. No page gives a status, so those are guesses. */
export const REFUSALS = {
  InvalidClient: [401, "Invalid client"],
  InvalidGrant: [400, "Invalid grant"],
  TOKEN_INVALID: [401, "Unable to verify your credentials"],
  TOKEN_EXPIRED: [401, "Invalid or expired token"],
  INVALID_REQUEST_SIGNATURE: [401, "The request signature is invalid"],
  INVALID_TIMESTAMP: [401, "Could not authenticate - Timestamp"],
  INVALID_REQUEST: [400, "Invalid request"],
  VALIDATION_ERROR: [400, "Validations error"],
  STORE_NOT_FOUND: [404, "Store not found"],
  STORE_MAXIMUM: [400, "Maximum store that can be created is 10"],
  DEFAULT_STORE_DELETE_NOT_ALLOWED: [400, "Default store not allowed to delete"],
  MINIMUM_AMOUNT_REQUIRED: [400, "Minimum amount should be 10sen"],
  PAYMENT_EXCEED_AMOUNT_LIMIT_PER_TRANSACTION: [400, "Transaction amount is over the limit"],
  ORDER_ID_DUPLICATE: [400, "Order id duplicate"],
  ORDER_PAID: [400, "Order already paid"],
  ORDER_CLOSED: [400, "Order error"],
  INVALID_PAYMENT_SUBSCRIPTION_METHOD: [400, "Invalid payment subscription method"],
  TRANSACTION_NOT_FOUND: [404, "No payment transaction"],
  TRANSACTION_EXPIRED: [400, "Transaction has expired"],
  AUTH_CODE_INVALID: [400, "Customer code expired. Please scan again"],
  AUTH_CODE_EXPIRED: [400, "Customer code expired. Please scan again"],
  AUTH_CODE_USED: [400, "Customer code has already been used. Please refresh for another transaction"],
  INSUFFICIENT_CARD_BALANCE: [400, "Insufficient customer balance"],
  PASSWORD_REQUIRED: [400, "Pending customer password"],
  PAYMENT_IN_PROCESS: [400, "Existing payment in process"],
  PAYMENT_TIMEOUT: [400, "Payment timeout"],
  EXCEED_TIME_FOR_REVERSE_TRANSACTION: [400, "Exceeded time for reversal of transaction"],
  FAILED_TO_REVERSE_ORDER: [400, "Failed to reverse order"],
  PAYMENT_FULLY_REFUNDED: [400, "Payment already refunded"],
  TRANSACTIN_STATUS_NOT_SUCCESS: [400, "Transaction status not successful"],
  REFUND_AMT_NOT_SAME_AS_TRANSACTION: [400, "Refund amount not same as transaction amount"],
  INSUFFICIENT_REFUND_AMOUNT: [400, "Insufficient refund amount"],
} as const;

type Code = keyof typeof REFUSALS;

/** `cause` is ours. It follows the message, since the client hides `debug` text, and a control rejects with it. */
export function refusal(code: Code, cause: string, debug?: SignatureDebug): Refusal {
  const [status, message] = REFUSALS[code];
  return new Refusal(status, { debug, error: { code, message: `${message}: ${cause}` } }, cause);
}

export function refuse(code: Code, cause: string, debug?: SignatureDebug): never {
  throw refusal(code, cause, debug);
}

/** Answers 501 for the first of these request members that holds anything. SDKs send unused ones as null or empty. */
export function requireUnused(members: Record<string, unknown>): void {
  const name = Object.keys(members).find((each) => holdsAnything(members[each]));
  if (name) throw new NotEmulated(`with ${name}`);
}

function holdsAnything(value: unknown): boolean {
  return typeof value === "object" && value !== null ? Object.values(value).some(holdsAnything) : Boolean(value);
}

/** A caller's text, cut short and quoted for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.slice(0, 100));
}
