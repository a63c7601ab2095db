import type { Endpoint } from "../../contract/endpoints.js";
import { variantFor } from "../../contract/variants.js";
import type { Catalog } from "../match/catalog.js";
import type { Match } from "../match/match.js";
import type { Exchange, Fault, Occurrence } from "../types.js";
import { hidePersonal, quoteValue } from "../validate/faults.js";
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

  if (match.kind === "webhook") {
    const faults = catalog.responses.validate(match.endpoint.request?.media.schema ?? {}, match.body);
    return { checked: true, occurrences: place(match, "webhook", faults) };
  }
  if (match.kind !== "operation") {
    const isEvent = match.kind === "unknown-event";
    const message = `the contract has no ${isEvent ? `event ${quoteValue(match.name)}` : `operation ${match.name}`}`;
    const fault: Fault = { severity: "warning", kind: match.kind, pointer: "", message };
    return { checked: true, occurrences: place(match, isEvent ? "webhook" : "request", [fault]) };
  }
  const body = exchange && requestValue(match, exchange.request);
  const reply = variantFor(catalog.variants(match.endpoint), body)?.reply;
  const { faults, judged, refused } = judgeResponse(catalog, match.endpoint, exchange?.response, reply);
  const requestFaults = refused ? [] : judgeRequest(match, body);
  return {
    checked: judged,
    occurrences: [...place(match, "request", requestFaults), ...place(match, "response", faults)],
  };
}

/** Says where in the contracts some faults lie. */
export function place(
  where: { catalog: Catalog; endpoint?: Endpoint },
  part: Occurrence["part"],
  faults: Fault[],
): Occurrence[] {
  return faults.map((fault) => ({
    ...fault,
    pointer: hidePersonal(fault.pointer),
    provider: where.catalog.provider,
    operationId: where.endpoint?.id ?? null,
    part,
  }));
}
