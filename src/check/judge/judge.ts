import type { Catalog } from "../../contract/catalog.js";
import type { Endpoint } from "../../contract/endpoints.js";
import { judgeRequest, requestValue } from "../../contract/request.js";
import { judgeResponse } from "../../contract/response.js";
import { hidePersonal, quoteValue } from "../../contract/validate/faults.js";
import { variantFor } from "../../contract/variants.js";
import type { Match } from "../match/match.js";
import type { Exchange, Occurrence } from "../types.js";

type Unplaced = Pick<Occurrence, "severity" | "kind" | "pointer" | "message">;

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
    const fault: Unplaced = { severity: "warning", kind: match.kind, pointer: "", message };
    return { checked: true, occurrences: place(match, isEvent ? "webhook" : "request", [fault]) };
  }
  const body = exchange && requestValue(match, exchange.request);
  const reply = variantFor(catalog.variants(match.endpoint), body)?.reply;
  const { faults, judged, refused } = judgeResponse(catalog, match.endpoint, exchange?.response, reply);
  const requestFaults = refused ? [] : judgeRequest(match, body).filter((fault) => !isStrippedCredential(fault));
  return {
    checked: judged,
    occurrences: [...place(match, "request", requestFaults), ...place(match, "response", faults)],
  };
}

/** Says where in the contracts some faults lie. */
export function place(
  where: { catalog: Catalog; endpoint?: Endpoint },
  part: Occurrence["part"],
  faults: Unplaced[],
): Occurrence[] {
  return faults.map(({ severity, kind, pointer, message }) => ({
    severity,
    kind,
    pointer: hidePersonal(pointer),
    message,
    provider: where.catalog.provider,
    operationId: where.endpoint?.id ?? null,
    part,
  }));
}

/** Recorders take these out of token requests. */
function isStrippedCredential({ kind, pointer }: Unplaced): boolean {
  return kind === "missing-field" && (pointer === "/client_id" || pointer === "/client_secret");
}
