import { jsonOf, readBody } from "../../contract/body.js";
import type { Catalog } from "../../contract/catalog.js";
import type { Endpoint } from "../../contract/endpoints.js";
import { MAX_URL_LENGTH } from "../../contract/limits.js";
import type { Provider } from "../../contract/providers.js";
import type { RoutedRequest } from "../../contract/request.js";
import { segmentsOf } from "../../contract/router.js";
import type { Exchange } from "../types.js";

export type Match =
  | ({ kind: "operation" } & RoutedRequest)
  | { kind: "webhook"; catalog: Catalog; endpoint: Endpoint; body: unknown }
  | { kind: "unknown-operation" | "unknown-event"; catalog: Catalog; name: string };

/** How many leading segments a proxy may put before the provider's path. */
const MAX_PREFIX = 4;

/** Finds what a request is: a call by its host and path, or a webhook by its body. */
export function matchRequest(
  catalogs: Catalog[],
  request: Exchange["request"],
  provider?: Provider,
): Match | undefined {
  const method = request.method.toUpperCase();
  const url = parseUrl(request.url);
  if (!url || method === "OPTIONS" || method === "HEAD" || method === "CONNECT") return undefined;
  // A browser asks for this by itself.
  if (url.pathname === "/favicon.ico") return undefined;
  const owner = catalogs.find((catalog) => catalog.hosts.has(url.hostname));
  if (owner) return matchCall(owner, method, url, 0);
  const named = catalogs.find((catalog) => catalog.provider === provider);
  const call = named && matchCall(named, method, url, MAX_PREFIX);
  return call?.kind === "operation" ? call : (matchWebhookBody(catalogs, jsonOf(readBody(request))) ?? call);
}

/** Without a prefix to allow for, the host is the provider's own, and so is every path on it. */
function matchCall(catalog: Catalog, method: string, url: URL, maxPrefix: number): Match | undefined {
  const all = segmentsOf(url.pathname);
  const readings: string[][] = [];
  for (let prefix = 0; prefix <= maxPrefix; prefix++) {
    const segments = all.slice(prefix);
    const endpoint = catalog.router.find(method, segments);
    if (endpoint) return { kind: "operation", catalog, endpoint, segments, query: url.searchParams };
    if (maxPrefix === 0 || catalog.router.startsWith(segments[0])) readings.push(segments);
  }
  // A proxy's prefix can be a word that some of the provider's paths start with, such as `api`.
  const likeliest = readings.at(-1);
  if (!likeliest) return undefined;
  // A method is the file's own text, like an id.
  const name = `${/^[A-Z]{1,10}$/.test(method) ? method : "?"} ${catalog.router.describe(likeliest)}`;
  return { kind: "unknown-operation", catalog, name };
}

export function matchWebhookBody(catalogs: Catalog[], body: unknown): Match | undefined {
  for (const catalog of catalogs) {
    const found = catalog.findWebhook(body);
    if (typeof found === "string") return { kind: "unknown-event", catalog, name: found };
    if (found) return { kind: "webhook", catalog, endpoint: found, body };
  }
  return undefined;
}

function parseUrl(url: string): URL | undefined {
  try {
    return new URL(url.slice(0, MAX_URL_LENGTH), "http://localhost");
  } catch {
    return undefined;
  }
}
