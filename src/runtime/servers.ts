import type { Operation } from "./operation.js";
import type { ClientOptions } from "./options.js";

/** A provider's origins, as its contract lists them. */
export type Servers = Record<"sandbox" | "production", { api: string; token: string }>;

export interface Addresses {
  baseUrl: string;
  /** The URL of an operation of the token service. */
  tokenService(operation: Operation): string;
}

export function resolveAddresses(
  options: ClientOptions & { environment?: string },
  servers: Servers,
  tokenPath: string,
): Addresses {
  const { environment } = options;
  const known = environment === "sandbox" || environment === "production" ? servers[environment] : undefined;
  const given = options.baseUrl === undefined ? undefined : parseUrl("baseUrl", options.baseUrl).replace(/\/+$/, "");
  const baseUrl = given ?? known?.api;
  if (!baseUrl || (environment !== undefined && !known))
    throw new TypeError('environment must be "sandbox" or "production"');

  let tokenUrl = `${given ?? known?.token}${tokenPath}`;
  if (options.tokenUrl !== undefined) {
    tokenUrl = parseUrl("tokenUrl", options.tokenUrl);
    if (new URL(tokenUrl).pathname === "/") tokenUrl += tokenPath.slice(1);
  }
  return { baseUrl, tokenService: ({ path }) => (path === tokenPath ? tokenUrl : new URL(`.${path}`, tokenUrl).href) };
}

function parseUrl(name: string, text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname) return url.href;
  throw new TypeError(`${name} must be an http or https URL with no credentials, query or fragment`);
}
