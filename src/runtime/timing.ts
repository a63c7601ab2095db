import type { ReplyHeaders } from "./transport.js";

const LONGEST_RETRY_AFTER_MS = 60_000;

/** What `race` rejects with when its time is up. */
export class Expired extends Error {
  override readonly name = "TimeoutError";
}

/** Settles as `work` does, unless `ms` pass or `signal` aborts first. It does not stop the work. */
export function race<T>(work: Promise<T>, ms: number, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const release = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", onAbort);
    };
    const fail = (reason: unknown): void => {
      release();
      reject(reason);
    };
    const onAbort = (): void => fail(signal?.reason);
    const timer = setTimeout(() => fail(new Expired(`no complete response within ${ms} ms`)), ms);
    if (signal?.aborted) onAbort();
    else signal?.addEventListener("abort", onAbort);
    work.then((value) => {
      release();
      resolve(value);
    }, fail);
  });
}

/** Waits, and ends early if `signal` aborts. */
export async function pause(ms: number, signal: AbortSignal | undefined): Promise<void> {
  await race(new Promise(() => {}), ms, signal).catch(() => {});
}

/** Doubles from `firstMs` up to `longestMs`, and takes up to half off at random so that callers spread out. */
export function backoff(step: number, firstMs: number, longestMs: number): number {
  return Math.round(Math.min(firstMs * 2 ** step, longestMs) * (1 - Math.random() / 2));
}

/** How long to wait before a retry, counted from 1, or `undefined` if the provider asks for more than a call should wait. */
export function retryDelay(retry: number, headers: ReplyHeaders | undefined): number | undefined {
  const asked = retryAfter(headers);
  if (asked > LONGEST_RETRY_AFTER_MS) return undefined;
  return asked >= 0 ? asked : backoff(retry - 1, 500, 8000);
}

/** The milliseconds that a `Retry-After` header asks for, or NaN. */
export function retryAfter(headers: ReplyHeaders | undefined): number {
  const header = headers?.get("retry-after") ?? "";
  return /^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
}
