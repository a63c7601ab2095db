import type { ReplyHeaders } from "./transport.js";

/**
 * What to do after a failure.
 * - `correct`: the request or the credentials are wrong. The same again will fail.
 * - `retry`: a passing fault. Send the same again later, with the error's `idempotencyKey` if it has one.
 * - `look-up`: this write or an earlier one may have taken effect. Find out before you send anything. The message says how.
 */
export type NextStep = "correct" | "retry" | "look-up";

export interface CallErrorDetails {
  operationId: string;
  outcomeUnknown: boolean;
  /** The default is `look-up` if the outcome is unknown. Otherwise it follows from the status, if there is one. */
  nextStep?: NextStep;
  idempotencyKey?: string;
  requestId?: string;
  cause?: unknown;
}

export interface ApiErrorDetails extends CallErrorDetails {
  status: number;
  code?: string;
  description?: string;
  field?: string;
  reason?: string;
  body: unknown;
  headers: ReplyHeaders;
}

/** An error whose message shows in `JSON.stringify`, which is how many loggers write one. */
export abstract class LoggableError extends Error {
  toJSON(): Record<string, unknown> {
    const { name, message } = this;
    return { name, message, ...(this as object), cause: summaryOf(this.cause) };
  }
}

/** A cause can be any value, with loops or sockets in it, so only its words are logged. */
function summaryOf(cause: unknown, depth = 0): object | undefined {
  if (cause === undefined || depth > 3) return undefined;
  const { name, message = cause, code, cause: inner } = Object(cause);
  const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  return { name: text(name), message: text(message), code: text(code), cause: summaryOf(inner, depth + 1) };
}

/** What the errors of a call have in common. */
export abstract class CallError extends LoggableError {
  /** The operation that was called, such as `payments.refund`. */
  readonly operationId: string;
  /** What to do now. */
  readonly nextStep: NextStep;
  /** The idempotency key of the last attempt, if the operation takes one. A `retry` that needs a new key has none. */
  readonly idempotencyKey: string | undefined;
  /** True when this call's write may have taken effect. */
  readonly outcomeUnknown: boolean;
  /** The id by which the provider's support knows the last attempt, if it has one. */
  readonly requestId: string | undefined;

  constructor(message: string, details: CallErrorDetails) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.operationId = details.operationId;
    this.nextStep = details.nextStep ?? usualNextStep(details);
    this.idempotencyKey = details.idempotencyKey;
    this.outcomeUnknown = details.outcomeUnknown;
    this.requestId = details.requestId;
  }
}

function usualNextStep({ outcomeUnknown, status }: CallErrorDetails & { status?: number }): NextStep {
  if (outcomeUnknown) return "look-up";
  return status === undefined || status === 429 || (status >= 500 && status !== 501) ? "retry" : "correct";
}

/** Each ApiError's headers as the transport gave them, for the clients' own use. */
export const replyHeaders = new WeakMap<Error, ReplyHeaders>();

/** The provider answered with a failure, or with something other than what it promises. */
export class ApiError extends CallError {
  override readonly name: string = "ApiError";
  readonly status: number;
  /** The provider's own code for the failure, if it gave one. */
  readonly code: string | undefined;
  /** The provider's own words for the failure, if it gave any. */
  readonly description: string | undefined;
  /** The field of the request that is at fault, if the provider named one. */
  readonly field: string | undefined;
  /** A cause that is finer than `code`, such as `input_validation_failed`, if the provider gave one. */
  readonly reason: string | undefined;
  /** The response's body: parsed if it is JSON, else its text. */
  readonly body: unknown;
  declare readonly headers: Headers;

  constructor(message: string, details: ApiErrorDetails) {
    super(message, details);
    this.status = details.status;
    this.code = details.code;
    this.description = details.description;
    this.field = details.field;
    this.reason = details.reason;
    this.body = details.body;
    const { headers } = details;
    replyHeaders.set(this, headers);
    if (headers instanceof Map) {
      // Only a caller who reads the headers pays for loading Node's `fetch`, which is where `Headers` lives.
      let made: Headers | undefined;
      Object.defineProperty(this, "headers", { get: () => (made ??= new Headers([...headers])), configurable: true });
    } else this.headers = headers;
  }

  override toJSON(): Record<string, unknown> {
    return { ...super.toJSON(), headers: undefined };
  }
}

/** No complete response came. `cause` holds the reason. */
export class ConnectionError extends CallError {
  override readonly name: string = "ConnectionError";
}

/** An attempt ran out of time. */
export class TimeoutError extends ConnectionError {
  override readonly name: string = "TimeoutError";
}

/** A webhook or checkout signature does not hold. The message gives the likely cause. */
export class SignatureError extends LoggableError {
  override readonly name: string = "SignatureError";
}
