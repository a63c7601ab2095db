import type { Complaint, Dialect, Outgoing } from "./dialect.js";
import { isRecord, parseJson } from "./json.js";
import { type Meaning, meaningOf } from "./meaning.js";
import type { Operation } from "./operation.js";
import { Expired, race } from "./timing.js";
import type { Transport, WireResponse } from "./transport.js";

/** A complete response. */
export interface Reply extends WireResponse {
  /** The body as a method gives it. */
  body: unknown;
}

/** Why an attempt failed. */
export type Failure = { meaning: Meaning } & (
  | { kind: "lost" | "timeout"; cause: unknown; reply?: undefined }
  | { kind: "refused"; reply: Reply; complaint: Complaint }
  | { kind: "garbled"; reply: Reply }
);

export type Result = { kind: "ok"; reply: Reply } | Failure;

export interface AttemptOptions {
  transport: Transport;
  timeoutMs: number;
  signal?: AbortSignal;
}

/** Sends a request once and reads all of its response. */
export async function attempt(dialect: Dialect, request: Outgoing, options: AttemptOptions): Promise<Result> {
  const { operation, url, headers, body } = request;
  const { transport, timeoutMs, signal } = options;
  const exchange = transport.start({
    method: operation.method,
    url,
    headers,
    body,
    binary: operation.reply === "binary",
  });
  try {
    return classify(dialect, operation, await race(exchange.response, timeoutMs, signal));
  } catch (cause) {
    exchange.cancel(cause);
    // The reason for an abort is the caller's own value, and says nothing about this request.
    return noReply(cause, exchange.neverLeft(signal?.aborted ? undefined : cause) ? "unsent" : "in-doubt");
  }
}

export function noReply(cause: unknown, meaning: "unsent" | "in-doubt"): Failure {
  return { kind: cause instanceof Expired ? "timeout" : "lost", cause, meaning };
}

export function garbled(reply: Reply): Failure {
  return { kind: "garbled", reply, meaning: "unexpected" };
}

export function classify(dialect: Dialect, operation: Operation, { status, headers, raw }: WireResponse): Result {
  const json = typeof raw === "string" && raw !== "" ? parseJson(raw) : undefined;
  const reply: Reply = { status, headers, raw, body: json === undefined ? raw : json };
  if (status < 200 || status >= 300 || (isRecord(json) && dialect.isErrorEnvelope(json))) {
    const complaint = dialect.complaint(json);
    return { kind: "refused", reply, complaint, meaning: meaningOf(dialect.failures, operation, status, complaint) };
  }
  if (raw === "" && (status === 204 || operation.reply === "none"))
    return { kind: "ok", reply: { ...reply, body: undefined } };
  if (operation.reply === "text") return { kind: "ok", reply: { ...reply, body: raw } };
  const promised = operation.reply !== undefined || (typeof json === "object" && json !== null);
  return promised ? { kind: "ok", reply } : garbled(reply);
}
