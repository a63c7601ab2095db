import type { Complaint, Dialect, Outgoing } from "./dialect.js";
import { isRecord, parseJson } from "./json.js";
import type { ClientOptions } from "./options.js";
import { Expired, within } from "./timing.js";

/** A complete response. */
export interface Reply {
  status: number;
  headers: Headers;
  /** The body as it came. */
  raw: string | Blob;
  /** The body as a method gives it. */
  body: unknown;
}

/** Why an attempt failed. `status` is what the failure amounts to, which a provider can state in the body. */
export type Failure =
  | { kind: "lost" | "timeout"; cause: unknown; reply?: undefined; status?: undefined }
  | { kind: "refused"; reply: Reply; status: number; complaint: Complaint }
  | { kind: "garbled"; reply: Reply; status: number };

export type Result = { kind: "ok"; reply: Reply } | Failure;

export interface AttemptOptions {
  timeoutMs: number;
  signal?: AbortSignal;
  fetch?: ClientOptions["fetch"];
}

/** Sends a request once and reads all of its response. */
export async function attempt(dialect: Dialect, request: Outgoing, options: AttemptOptions): Promise<Result> {
  const { operation, url, headers, body } = request;
  const { fetch: ownFetch } = options;
  try {
    return await within(options.timeoutMs, options.signal, async (signal) => {
      const init: RequestInit = { method: operation.method, headers, body, signal, redirect: "manual" };
      const response = await (ownFetch ? ownFetch(new Request(url, init)) : fetch(url, init));
      const raw = response.ok && operation.reply === "binary" ? await response.blob() : await response.text();
      return classify(dialect, request, response, raw);
    });
  } catch (cause) {
    return noReply(cause);
  }
}

export function noReply(cause: unknown): Failure {
  return { kind: cause instanceof Expired ? "timeout" : "lost", cause };
}

function classify(dialect: Dialect, { operation }: Outgoing, response: Response, raw: string | Blob): Result {
  const { status, headers, ok } = response;
  const json = typeof raw === "string" && raw !== "" ? parseJson(raw) : undefined;
  const reply: Reply = { status, headers, raw, body: json === undefined ? raw : json };
  if (!ok || (isRecord(json) && dialect.isErrorEnvelope(json))) {
    const complaint = dialect.complaint(json, status);
    return { kind: "refused", reply, complaint, status: complaint.status ?? (ok ? 400 : status) };
  }
  if (raw === "" && (status === 204 || operation.reply === "none"))
    return { kind: "ok", reply: { ...reply, body: undefined } };
  if (operation.reply === "text") return { kind: "ok", reply: { ...reply, body: raw } };
  const promised = operation.reply !== undefined || (typeof json === "object" && json !== null);
  return promised ? { kind: "ok", reply } : { kind: "garbled", reply, status };
}
