import type { Endpoint } from "../../contract/endpoints.js";
import type { Provider } from "../../contract/providers.js";
import { parseJson } from "../../runtime/json.js";
import { readBody } from "../body.js";
import type { Exchange } from "../types.js";
import type { Catalog } from "./catalog.js";
import { segmentsOf } from "./router.js";

export type Match =
  | { kind: "operation"; catalog: Catalog; endpoint: Endpoint; segments: string[]; query: URLSearchParams }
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
  const owner = catalogs.find((catalog) => catalog.hosts.has(url.hostname));
  const webhook = owner ? undefined : matchWebhook(catalogs, request);
  const catalog = owner ?? catalogs.find((each) => each.provider === provider);
  if (webhook || !catalog) return webhook;

  const all = segmentsOf(url.pathname);
  for (let prefix = 0; prefix <= (owner ? 0 : MAX_PREFIX); prefix++) {
    const segments = all.slice(prefix);
    const endpoint = catalog.router.find(method, segments);
    if (endpoint) return { kind: "operation", catalog, endpoint, segments, query: url.searchParams };
    if (owner || catalog.router.startsWith(segments[0])) {
      return { kind: "unknown-operation", catalog, name: `${method} ${catalog.router.describe(segments)}` };
    }
  }
  return undefined;
}

function matchWebhook(catalogs: Catalog[], request: Exchange["request"]): Match | undefined {
  const content = readBody(request);
  if (!content) return undefined;
  return matchWebhookBody(catalogs, "text" in content ? parseJson(content.text) : content.value);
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
    return new URL(url, "http://localhost");
  } catch {
    return undefined;
  }
}
