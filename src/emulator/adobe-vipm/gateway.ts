import type { Endpoint } from "../../contract/endpoints.js";
import { isTokenService } from "../../contract/refusals/wording.js";
import type { Answer, Incoming } from "../core/wire.js";
import type { Handlers, Marketplace } from "./marketplace.js";
import { refuse } from "./refuse.js";

export const access: Handlers = {
  "tokens.create": (market, { body }) => market.credentials.grant(body),
  "health.ping": () => "pong",
  "health.pingAuthenticated": () => "pong",
};

/** Checks a call's headers, and replays what was answered before. What it refuses uses up no correlation id. */
export function gateway(
  market: Marketplace,
  { request, endpoint }: { request: Incoming; endpoint: Endpoint },
  proceed: (market: Marketplace) => Answer,
): Answer {
  if (isTokenService(endpoint)) return proceed(market);
  if (!request.headers["x-api-key"]) refuse("4115");
  if (endpoint.id !== "health.ping") authenticate(market, request);
  if (endpoint.id.startsWith("health.")) return proceed(market);
  requireJson(request);
  return market.replays.answer(request, () => proceed(market));
}

function authenticate({ credentials }: Marketplace, { headers }: Incoming): void {
  const token = /^Bearer (\S+)$/i.exec(headers.authorization || refuse("4117"))?.[1] ?? "";
  const clientId = credentials.holderOf(token) ?? refuse("4116");
  if (headers["x-api-key"] !== clientId) refuse("4115");
}

/** No page says what becomes of a call without these headers, so only one that names another type is refused. */
function requireJson({ headers }: Incoming): void {
  if (headers.accept && !/application\/(json|\*)|\*\/\*/i.test(headers.accept)) refuse("1117", "Accept");
  const type = headers["content-type"];
  if (type && !/^application\/json\b/i.test(type)) refuse("1117", "Content-Type");
}
