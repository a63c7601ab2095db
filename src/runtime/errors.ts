/** What a caller should do after a failure. */
export type NextStep = "correct" | "retry" | "look-up";

export interface CallErrorDetails {
  operationId: string;
  outcomeUnknown: boolean;
  idempotencyKey?: string;
  cause?: unknown;
}

/** What the errors of a call have in common. */
export abstract class CallError extends Error {
  /** The operation that was called, such as `payments.refund`. */
  readonly operationId: string;
  /** The idempotency key of the last attempt, if the operation takes one. */
  readonly idempotencyKey: string | undefined;
  /** True when a write may have taken effect. Find out whether it did before you send it anew. */
  readonly outcomeUnknown: boolean;

  constructor(message: string, details: CallErrorDetails) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.operationId = details.operationId;
    this.idempotencyKey = details.idempotencyKey;
    this.outcomeUnknown = details.outcomeUnknown;
  }
}

/** The provider answered with a failure, or with something other than what it promises. */
export class ApiError extends CallError {
  override readonly name: string = "ApiError";
  readonly status: number;
  /** The provider's own code for the failure, if it gave one. */
  readonly code: string | undefined;
  /** The response's body: parsed if it is JSON, else its text. */
  readonly body: unknown;
  readonly headers: Headers;

  constructor(
    message: string,
    details: CallErrorDetails & { status: number; code?: string; body: unknown; headers: Headers },
  ) {
    super(message, details);
    this.status = details.status;
    this.code = details.code;
    this.body = details.body;
    this.headers = details.headers;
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
export class SignatureError extends Error {
  override readonly name: string = "SignatureError";
}
