/** What `within` rejects with when its time is up. */
export class Expired extends Error {
  override readonly name = "TimeoutError";
}

/**
 * Runs `work` until `ms` have passed or `signal` aborts. It then aborts the work's own signal and rejects, whether or
 * not the work listens.
 */
export function within<T>(
  ms: number,
  signal: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const controller = new AbortController();
    const release = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", onAbort);
    };
    const stop = (reason: unknown): void => {
      release();
      reject(reason);
      controller.abort(reason);
    };
    const onAbort = (): void => stop(signal?.reason);
    const timer = setTimeout(() => stop(new Expired(`no complete response within ${ms} ms`)), ms);
    signal?.addEventListener("abort", onAbort);
    work(controller.signal).then((value) => {
      release();
      resolve(value);
    }, stop);
  });
}

/** Waits, and ends early if `signal` aborts. */
export async function pause(ms: number, signal: AbortSignal | undefined): Promise<void> {
  await within(ms, signal, () => new Promise(() => {})).catch(() => {});
}

/** Doubles from `firstMs` up to `longestMs`, and takes up to half off at random so that callers spread out. */
export function backoff(step: number, firstMs: number, longestMs: number): number {
  return Math.round(Math.min(firstMs * 2 ** step, longestMs) * (1 - Math.random() / 2));
}
