import { variantFor } from "../../contract/variants.js";
import type { Match } from "../match/match.js";
import type { Exchange, Fault, Occurrence } from "../types.js";
import { quoteValue } from "../validate/faults.js";
import { judgeRequest, requestValue } from "./request.js";
import { judgeResponse } from "./response.js";

export interface Verdict {
  /** False when the exchange lacks the body that there is to judge. */
  checked: boolean;
  occurrences: Occurrence[];
}

/** Judges an exchange against the part of a contract that it matched. */
export function judge(match: Match, exchange?: Exchange): Verdict {
  const { catalog } = match;
  const operationId = "endpoint" in match ? match.endpoint.id : null;
  const place = (part: Occurrence["part"], faults: Fault[]): Occurrence[] =>
    faults.map((fault) => ({ ...fault, provider: catalog.provider, operationId, part }));

  if (match.kind === "webhook") {
    const faults = catalog.responses.validate(match.endpoint.request?.media.schema ?? {}, match.body);
    return { checked: true, occurrences: place("webhook", faults) };
  }
  if (match.kind !== "operation") {
    const isEvent = match.kind === "unknown-event";
    const message = `the contract has no ${isEvent ? `event ${quoteValue(match.name)}` : `operation ${match.name}`}`;
    const fault: Fault = { severity: "warning", kind: match.kind, pointer: "", message };
    return { checked: true, occurrences: place(isEvent ? "webhook" : "request", [fault]) };
  }
  const body = exchange && requestValue(match, exchange.request);
  const reply = variantFor(catalog.variants(match.endpoint), body)?.reply;
  const { faults, judged, refused } = judgeResponse(catalog, match.endpoint, exchange?.response, reply);
  const requestFaults = refused ? [] : judgeRequest(match, body);
  return { checked: judged, occurrences: [...place("request", requestFaults), ...place("response", faults)] };
}
