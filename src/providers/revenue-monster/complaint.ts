import type { Complaint } from "../../runtime/dialect.js";
import { textAt } from "../../runtime/json.js";

/** Revenue Monster documents no statuses, so its codes decide what is retried and what is in doubt. */
const STATUSES = new Map([
  ["TOKEN_EXPIRED", 401],
  ["TOKEN_INVALID", 401],
  ["TOO_MANY_REQUEST_PER_SECOND", 429],
  ["INTERNAL_ERROR", 500],
  ["SYSTEM_ERROR", 500],
  ["BANK_ERROR", 502],
  ["PAYMENT_TIMEOUT", 504],
  ["PAYMENT_IN_PROCESS", 504],
]);

export function complaintOf(body: unknown, status: number): Complaint {
  const code = textAt(body, "error.code");
  const description = textAt(body, "error.message") ?? textAt(body, "error");
  return { code, description, status: status < 500 ? STATUSES.get(code ?? "") : undefined };
}
