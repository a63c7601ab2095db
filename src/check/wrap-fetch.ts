import { shippedCatalogs } from "../contract/catalog.js";
import { type Har, type HarEntry, toHar, toHarEntry } from "./capture/har.js";
import { startTally } from "./check.js";
import { judge } from "./judge/judge.js";
import { matchRequest } from "./match/match.js";
import type { CheckOptions, Exchange, Finding, Report } from "./types.js";

export interface WrapFetchOptions extends CheckOptions {
  /** Keeps the providers' traffic in memory for `har()`. The default is false. */
  record?: boolean;
  /** Hears of each fault the first time that it shows. What it throws is ignored. */
  onFinding?: (finding: Finding) => void;
}

/** A `fetch` that checks what passes through it. */
export interface CheckedFetch {
  (input: string | URL | Request, init?: RequestInit): Promise<Response>;
  /** What has been found so far. */
  report(): Report;
  /** The traffic so far, with no credentials and with personal values replaced. It needs `record: true`. */
  har(): Har;
}

/**
 * Wraps a `fetch`. Requests and responses pass unchanged, and a finding never fails a call. A provider's response is
 * read in full before it is handed on.
 */
export function wrapFetch(inner: typeof fetch = fetch, options: WrapFetchOptions = {}): CheckedFetch {
  if (typeof inner !== "function") throw new TypeError("wrapFetch takes the fetch to wrap, then the options");
  const tally = startTally(options);
  const entries: (HarEntry | undefined)[] = [];
  let count = 0;

  const checked = async (input: string | URL | Request, init?: RequestInit): Promise<Response> => {
    const entry = count++;
    const request = await describeRequest(input, init);
    const response = await inner(input, init);
    const match = matchRequest(shippedCatalogs(), request, options.provider);
    // A body that breaks off fails for the caller too, who is the one to handle it.
    const body =
      match &&
      (await response
        .clone()
        .arrayBuffer()
        .catch(() => undefined));
    const exchange = { request, response: { status: response.status, headers: response.headers, body } };
    for (const finding of tally.add(match && judge(match, exchange), { file: null, entry })) {
      (async () => options.onFinding?.({ ...finding }))().catch(() => {});
    }
    if (match && options.record) entries[entry] = toHarEntry(match, exchange);
    return response;
  };
  return Object.assign(checked, {
    report: () => tally.report({ complete: false }),
    har(): Har {
      if (!options.record) throw new TypeError("har() needs wrapFetch(fetch, { record: true })");
      return toHar(entries.filter((entry) => entry !== undefined));
    },
  });
}

/** Reads a request without using it up. Streams and uploads are left unread. */
async function describeRequest(input: string | URL | Request, init: RequestInit = {}): Promise<Exchange["request"]> {
  const source = typeof input === "object" && "url" in input ? input : undefined;
  const headers = new Headers(init.headers ?? source?.headers);
  const request = { method: init.method ?? source?.method ?? "GET", url: source?.url ?? String(input), headers };
  const { body } = init;
  if (typeof body === "string" || body instanceof URLSearchParams || body instanceof Uint8Array)
    return { ...request, body };
  const readable = !body && source?.body && /json|urlencoded|text\/plain/.test(headers.get("content-type") ?? "");
  return readable ? { ...request, body: await source.clone().text() } : request;
}
