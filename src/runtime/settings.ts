import { encodeHeaders } from "./encode.js";
import { fetchTransport } from "./fetch-transport.js";
import { type ClientOptions, DEFAULT_LIMITS, type Limits, limitsOf } from "./options.js";
import type { Transport } from "./transport.js";

/** A client's options, checked, and with their defaults. */
export interface Settings extends Limits, Pick<ClientOptions, "onAttempt"> {
  transport: Transport;
  headers: Record<string, string>;
}

export function settingsOf(options: ClientOptions): Settings {
  const { fetch, onAttempt, transport } = options;
  for (const [name, value] of Object.entries({ fetch, onAttempt })) {
    if (value !== undefined && typeof value !== "function") throw new TypeError(`${name} must be a function`);
  }
  if (transport !== undefined && typeof transport?.start !== "function")
    throw new TypeError('transport must be the result of nodeTransport(), from "commerce-contracts/node"');
  if (transport && fetch) throw new TypeError("Pass fetch or transport, but not both");
  return {
    ...limitsOf(options, DEFAULT_LIMITS),
    onAttempt,
    transport: transport ?? fetchTransport(fetch),
    headers: sharedHeaders(options.headers),
  };
}

function sharedHeaders(given: ClientOptions["headers"]): Record<string, string> {
  // Each body brings its own type.
  const { "content-type": _, ...headers } = encodeHeaders(given);
  if (headers.authorization) throw new TypeError("headers cannot hold Authorization, which comes from the credentials");
  const key = Object.keys(headers).find((name) => /idempotency|^x-correlation-id$/.test(name));
  if (key === undefined) return headers;
  throw new TypeError(
    `headers cannot hold ${key}: each write would pass for a repeat of the first. Give each call its idempotencyKey.`,
  );
}
