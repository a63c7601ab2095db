import type { Complaint } from "../../runtime/dialect.js";
import { textAt } from "../../runtime/json.js";

/** Revenue Monster documents no statuses, so its codes decide what is retried and what is in doubt. */
const STATUSES: [status: number, codes: string[]][] = [
  [401, ["TOKEN_EXPIRED", "TOKEN_INVALID"]],
  [429, ["TOO_MANY_REQUEST_PER_SECOND"]],
  [500, ["INTERNAL_ERROR", "SYSTEM_ERROR", "BANK_ERROR", "OVERLOAD", "TemporaryUnAvailable"]],
  // The payment is under way, or was when the reply was cut short.
  [504, ["PAYMENT_TIMEOUT", "PAYMENT_IN_PROCESS", "PASSWORD_REQUIRED", "TERMINAL_RESTARTED", "NO_TRANSACTION_DETAIL"]],
];

export function complaintOf(body: unknown, status: number): Complaint {
  const code = textAt(body, "error.code");
  const description = textAt(body, "error.message") ?? textAt(body, "error");
  const meant = STATUSES.find(([, codes]) => codes.includes(code ?? ""))?.[0];
  return { code, description, status: status < 500 ? meant : undefined };
}
