import type { Catalog } from "../contract/catalog.js";
import { ForeignInput, InputError } from "../contract/input-error.js";
import { isRecord } from "../runtime/json.js";
import { matchRequest } from "./match/match.js";
import { readChunks } from "./read/chunks.js";

/** A file in a folder that has one of these endings must be whole, if it looks like traffic. */
const TRAFFIC_ENDING = /\.(json|jsonl|ndjson|ya?ml)(\.gz|\.zst)?$/i;
/** Files that could hold traffic in a layout that is not known. Source code and prose are left alone. */
const DATA_ENDING = /(\.(json|jsonl|ndjson|ya?ml|txt|log|csv|xml)|(^|[\\/])[^.\\/]+)(\.gz|\.zst)?$/i;

/** A member that traffic or a webhook has near its start. */
const TRAFFIC_MARK =
  /\b(log|request|item|payload)"?\s*:\s*(\{|\[|$)|\b((http_)?interactions|mappings|scope|event(Type)?|notifications|_postman_id)"?\s*:/m;
const CALL_MARK = /\b(GET|POST|PUT|PATCH|DELETE)\b|(status|code)\W{1,4}[1-5]\d\d\b/;

/** Whether a file in a folder, which gave this error before any exchange, is something other than traffic. */
export async function isStranger(path: string, error: unknown, hasBareBodies: boolean): Promise<boolean> {
  if (!(error instanceof InputError) || /\.har(\.gz|\.zst)?$/i.test(path)) return false;
  if (error instanceof ForeignInput || !TRAFFIC_ENDING.test(path)) return true;
  return !hasBareBodies && (await search(path, (text) => TRAFFIC_MARK.test(text) || undefined, true)) === undefined;
}

/** The provider whose calls a file seems to hold, though it could not be read. */
export async function providerCalledIn(path: string, catalogs: Catalog[]): Promise<Catalog | undefined> {
  if (!DATA_ENDING.test(path)) return undefined;
  const isCall = (url: string) => (catalog: Catalog) =>
    ["GET", "POST"].some((method) => matchRequest([catalog], { method, url })?.kind === "operation");
  const find = (text: string): Catalog | undefined => {
    if (!CALL_MARK.test(text)) return undefined;
    for (const [url] of text.replaceAll("\\/", "/").matchAll(/https:\/\/[^\s"'<>\\,]+/g)) {
      const catalog = catalogs.find(isCall(url));
      if (catalog) return catalog;
    }
    return undefined;
  };
  return search(path, find, undefined);
}

async function search<T>(path: string, find: (text: string) => T | undefined, ifUnreadable: T): Promise<T | undefined> {
  try {
    for await (const chunk of readChunks(path)) {
      const found = find(chunk.toString());
      if (found !== undefined) return found;
    }
    return undefined;
  } catch {
    return ifUnreadable;
  }
}

/** The error for a document that is neither traffic nor a webhook. */
export function notTraffic(document: unknown, line: number | undefined): ForeignInput {
  if (line !== undefined) {
    return new ForeignInput(
      `line ${line}: each line must be a HAR entry, a webhook, or { "request": { "method", "url", "body" }, "response": { "status", "body" } }`,
    );
  }
  const { openapi, swagger, _postman_variable_scope, requests, order, _type, type } = isRecord(document)
    ? document
    : {};
  if (openapi || swagger) return new ForeignInput("it is an API description, not traffic");
  if (_postman_variable_scope) return new ForeignInput("it is a Postman environment, not a collection");
  if (Array.isArray(requests) && Array.isArray(order))
    return new ForeignInput("it is a Postman collection of version 1. Export it as version 2.1");
  if (_type === "export" || (typeof type === "string" && type.includes("insomnia.rest")))
    return new ForeignInput("it is Insomnia's own export, which holds no responses. Export a HAR");
  return new ForeignInput(
    "it is not a HAR, a cassette, a nock recording, a Postman collection, a WireMock mapping or a webhook. For a bare body, add --operation",
  );
}
