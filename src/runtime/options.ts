import type { Transport } from "./transport.js";

/** Options that every client takes. */
export interface ClientOptions {
  /** Where to send calls in place of the provider, such as a mock. Tokens come from here too, unless `tokenUrl` is set. */
  baseUrl?: string;
  /** The URL of the token endpoint. Given a bare origin, the provider's own path is added. */
  tokenUrl?: string;
  /** Sends each attempt. The default is the global `fetch`, looked up on each call. */
  fetch?: (request: Request) => Promise<Response>;
  /** Sends each attempt in place of `fetch`. Pass `nodeTransport()`, from `commerce-contracts/node`. */
  transport?: Transport;
  /** Headers for every call, such as `X-Razorpay-Account`. A call's own headers win over them. */
  headers?: CallOptions["headers"];
  /** How long one attempt may take, its body included. The default is 30,000. */
  timeoutMs?: number;
  /** How often a failed attempt may be repeated, where that is safe. The default is 2. */
  maxRetries?: number;
  /** Hears of each attempt as it ends, for logs and metrics. What it throws is ignored. */
  onAttempt?: (attempt: AttemptEvent) => void;
}

/** Lets some options be `undefined`, as `process.env` types them. One that is missing still gets a `TypeError`. */
export type FromEnv<Options, Names> = {
  [Name in keyof Options]: Name extends Names ? Options[Name] | undefined : Options[Name];
};

/** The `params` of a method that takes none. */
export type NoParams = Record<string, never>;

/** A query whose lists can be read-only, as `as const` makes them. */
export type QueryOf<Query> = { [Name in keyof Query]: Readonly<Query[Name]> };

/** Options for one call. */
export interface CallOptions<Query = NoParams> {
  /** Cancels the call, also between attempts. */
  signal?: AbortSignal;
  /** How long one attempt may take. The default is the client's. */
  timeoutMs?: number;
  /** How often a failed attempt may be repeated. The default is the client's. */
  maxRetries?: number;
  /** Your own key for a `keyed` operation, so that you can repeat the call later. The default is a random one. */
  idempotencyKey?: string;
  /** More headers, such as `X-Razorpay-Account`. */
  headers?: Headers | Record<string, string | undefined>;
  /** The query of a method whose `params` are its body. */
  query?: Query;
}

/** What `onAttempt` is told. It holds no credential, entity id, query or body. */
export interface AttemptEvent {
  operationId: string;
  method: string;
  /** The path's template, such as `/v1/orders/{order_id}`. */
  path: string;
  /** Counts from 1. */
  attempt: number;
  durationMs: number;
  /** The response's status, if one came. */
  status?: number;
  /** The id by which the provider's support knows this attempt, if it has one. */
  requestId?: string;
  /** The kind of failure, if the attempt failed. */
  error?: "ApiError" | "ConnectionError" | "TimeoutError";
  /** The wait before the next attempt, if there will be one. */
  retryInMs?: number;
}

/** A provider with a sandbox has no default environment: name one, or give a `baseUrl`. */
export type EnvironmentOptions =
  { environment: "sandbox" | "production" } | { environment?: "sandbox" | "production"; baseUrl: string };

export interface Limits {
  timeoutMs: number;
  maxRetries: number;
}

export const DEFAULT_LIMITS: Limits = { timeoutMs: 30_000, maxRetries: 2 };

export function limitsOf(options: Partial<Limits>, defaults: Limits): Limits {
  const { timeoutMs = defaults.timeoutMs, maxRetries = defaults.maxRetries } = options;
  if (!Number.isInteger(maxRetries) || maxRetries < 0) throw new TypeError("maxRetries must be a whole number from 0");
  return { timeoutMs: requireDuration("timeoutMs", timeoutMs), maxRetries };
}

/** A timer fires at once if it is set beyond 2^31 - 1 ms. */
export function requireDuration(name: string, ms: number): number {
  if (typeof ms === "number" && ms > 0 && ms < 2 ** 31) return ms;
  throw new TypeError(`${name} must be a number of milliseconds above 0 and below 2^31`);
}

/** Checks a credential or a key that goes into a header, and never repeats it. */
export function requireToken(name: string, value: unknown): string {
  if (typeof value !== "string" || value === "") throw new TypeError(`${name} is missing: pass a non-empty string`);
  if (/^[!-~]([ -~]*[!-~])?$/.test(value)) return value;
  throw new TypeError(
    `${name} has a line break, a space at one end or a character outside ASCII. Check how it was copied.`,
  );
}
