import { STATUS_CODES } from "node:http";
import type { Contract } from "../contract/openapi.js";
import type { Provider } from "../contract/providers.js";
import * as adobeVipm from "../contract/refusals/adobe-vipm.js";
import * as razorpay from "../contract/refusals/razorpay.js";
import * as revenueMonster from "../contract/refusals/revenue-monster.js";
import type { FailureReply, Wording } from "../contract/refusals/wording.js";
import { judgeRequest, type RoutedRequest } from "../contract/request.js";
import { parseJson, textAt } from "../runtime/json.js";
import type { Reply } from "./relay.js";
import { prismFaults } from "./violations.js";

export const WORDINGS: Record<Provider, Wording> = {
  razorpay,
  "adobe-vipm": adobeVipm,
  "revenue-monster": revenueMonster,
};

type Schemes = Record<string, { type: string; scheme?: string; name?: string }>;

/**
 * The provider's failure to send in place of Prism's reply, or `undefined` if that reply stands. Whatever went wrong,
 * Prism would send a fixed example or an error of its own.
 */
export function failureFor(routed: RoutedRequest, body: unknown, reply: Reply): FailureReply | undefined {
  const { catalog, endpoint } = routed;
  const { refusalOf, failureOf } = WORDINGS[catalog.provider];
  const { status } = reply;
  const found = prismFaults(reply);
  if (status === 401 && found.length > 0) {
    const needed = credentialsOf(catalog.contract, endpoint.spec.security).join(", or ");
    return failureOf(401, `The request lacks credentials. Send ${needed}. The mock takes any values.`, endpoint);
  }

  const ours = judgeRequest(routed, body).filter(({ severity }) => severity === "error");
  const faults = ours.length > 0 ? ours : found;
  if (faults.length > 0) return refusalOf(faults, { endpoint, body });

  if (reply.headers["content-type"] === "application/problem+json") {
    const problem = parseJson(reply.body.toString());
    return failureOf(status, textAt(problem, "detail") || String(textAt(problem, "title")), endpoint);
  }
  // A status that the operation does not list has no example of its own, as when `Prefer` asks for 429.
  if (status < 400 || status in endpoint.responses) return undefined;
  return failureOf(status, `The mock answered ${status} ${STATUS_CODES[status] ?? "as it was asked to"}.`, endpoint);
}

/** The headers of each way to authenticate. */
function credentialsOf(contract: Contract, security = contract.security ?? []): string[] {
  const schemes = (contract.components as { securitySchemes: Schemes }).securitySchemes;
  const headerOf = (key: string): string => schemes[key]?.name ?? `Authorization (${schemes[key]?.scheme})`;
  return [...new Set(security.map((way) => Object.keys(way).map(headerOf).join(" and ")))];
}
