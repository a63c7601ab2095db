import type { Failure } from "./attempt.js";
import type { Operation } from "./operation.js";
import { backoff } from "./timing.js";

const LONGEST_RETRY_AFTER_MS = 60_000;

/** Whether the provider may have acted on the request, for all that the attempt failed. */
export function mayHaveActed(operation: Operation, { kind, status = 0 }: Failure): boolean {
  if (kind !== "refused") return true;
  // Under an idempotency key, 409 says that an earlier request with that key is still running.
  return status >= 500 || status < 400 || (status === 409 && operation.retry === "keyed");
}

/** Whether the same request could succeed a moment later. */
export function isTransient({ kind, status = 0 }: Failure): boolean {
  return kind === "lost" || kind === "timeout" || status === 429 || status >= 500;
}

/** Whether sending the request again can neither do it twice nor be pointless. `replays`: any reply retires the key. */
export function mayRetry(operation: Operation, failure: Failure, replays: boolean): boolean {
  if (failure.status === 429) return true;
  if (operation.retry === "safe") return isTransient(failure);
  if (operation.retry === "never") return false;
  return replays ? !failure.reply : isTransient(failure) || failure.status === 409;
}

/** How long to wait before a retry, or `undefined` if the provider asks for more than a call should wait. */
export function retryDelay(failure: Failure, retries: number): number | undefined {
  const asked = retryAfter(failure.reply?.headers);
  if (asked > LONGEST_RETRY_AFTER_MS) return undefined;
  return asked >= 0 ? asked : backoff(retries, 500, 8000);
}

/** The milliseconds that a `Retry-After` header asks for, or NaN. */
export function retryAfter(headers: Headers | undefined): number {
  const header = headers?.get("retry-after") ?? "";
  return /^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
}
