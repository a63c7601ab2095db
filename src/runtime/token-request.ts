import { garbled } from "./attempt.js";
import { type Dispatcher, TokenFailure } from "./dispatcher.js";
import { isRecord } from "./json.js";
import type { Operation } from "./operation.js";
import { buildRequest } from "./request.js";
import type { Token } from "./token-cache.js";

/** How long to keep a token that comes with no lifetime. A 401 renews it sooner. */
const FALLBACK_LIFETIME_SECONDS = 300;

/** Asks a token service for an access token. `members` names the reply's token and its lifetime in seconds. */
export async function requestToken(
  dispatcher: Dispatcher,
  operation: Operation,
  grant: Record<string, string>,
  members: { value: string; lifetime: string },
): Promise<Token & { body: Record<string, unknown> }> {
  const result = await dispatcher.sendOnce(buildRequest(dispatcher.addresses, { operation, ids: {}, body: grant }));
  if (result.kind !== "ok") throw new TokenFailure(result);
  const { reply } = result;
  const body = isRecord(reply.body) ? reply.body : {};
  const value = body[members.value];
  if (typeof value !== "string" || !/^[!-~]+$/.test(value)) throw new TokenFailure(garbled(reply));
  const lifetime = Number(body[members.lifetime] ?? Number.NaN);
  return { value, lifetimeSeconds: lifetime >= 0 ? lifetime : FALLBACK_LIFETIME_SECONDS, body };
}
