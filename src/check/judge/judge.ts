import { openBody, Unreadable } from "../../contract/body.js";
import type { Catalog } from "../../contract/catalog.js";
import type { Endpoint } from "../../contract/endpoints.js";
import type { Fault } from "../../contract/fault.js";
import { MAX_FAULTS, MAX_URL_LENGTH, MB } from "../../contract/limits.js";
import { hidePersonal } from "../../contract/personal.js";
import { judgeRequest, type RoutedRequest, requestValue } from "../../contract/request.js";
import { judgeResponse, type ResponseVerdict } from "../../contract/response.js";
import { quoteValue } from "../../contract/validate/faults.js";
import { variantFor } from "../../contract/variants.js";
import type { Match } from "../match/match.js";
import type { Captured, Occurrence } from "../types.js";

type Unplaced = Pick<Occurrence, "severity" | "kind" | "pointer" | "message">;

interface Where {
  catalog: Catalog;
  endpoint?: Endpoint;
}

export interface Verdict {
  /** False when the exchange lacks the body that there is to judge. */
  checked: boolean;
  /** The operation whose success was judged, or the webhook. */
  exercised?: Endpoint;
  occurrences: Occurrence[];
}

/** Judges an exchange against the part of a contract that it matched. */
export function judge(match: Match, exchange?: Captured): Verdict {
  const { catalog } = match;

  if (match.kind === "webhook") {
    const faults = catalog.responses.validate(match.endpoint.request?.media.schema ?? {}, match.body);
    return { checked: true, exercised: match.endpoint, occurrences: place(match, "webhook", owningUp(faults)) };
  }
  if (match.kind !== "operation") {
    const isEvent = match.kind === "unknown-event";
    const message = `the contract has no ${isEvent ? `event ${quoteValue(match.name)}` : `operation ${match.name}`}`;
    const fault: Unplaced = { severity: "warning", kind: match.kind, pointer: "", message };
    return { checked: true, occurrences: place(match, isEvent ? "webhook" : "request", [fault]) };
  }
  const body = exchange && requestValue(match, exchange.request);
  const reply = variantFor(catalog.variants(match.endpoint), body)?.reply;
  const response = judgeResponse(catalog, match.endpoint, exchange?.response, reply);
  const verdict = toVerdict(match, response);
  if (!exchange || response.outcome === "refused") return verdict;
  verdict.occurrences = place(match, "request", requestFaults(match, exchange, body)).concat(verdict.occurrences);
  return verdict;
}

function requestFaults(routed: RoutedRequest, { request, isPattern }: Captured, body: unknown): Unplaced[] {
  if (request.url.length > MAX_URL_LENGTH)
    return [notJudged(`the URL is longer than the ${MAX_URL_LENGTH / MB} MB limit`)];
  // Many recorders keep no request body, so only one that is there and cannot be read is a gap.
  const isDue = body === undefined && routed.endpoint.request?.type.startsWith("multipart/") === false;
  const content = isDue && openBody(request);
  const isOpen = ({ kind, parameter }: Unplaced & Pick<Fault, "parameter">): boolean =>
    isPattern === true && (kind === "missing-field" || parameter !== undefined);
  const faults = owningUp(judgeRequest(routed, body)).filter((fault) => !isStrippedCredential(fault) && !isOpen(fault));
  return content instanceof Unreadable ? [...faults, notJudged(content.reason)] : faults;
}

export function toVerdict(where: Where, { faults, unjudged, outcome }: ResponseVerdict): Verdict {
  return {
    checked: !unjudged,
    exercised: !unjudged && outcome === "succeeded" ? where.endpoint : undefined,
    occurrences: place(where, "response", unjudged ? [...faults, notJudged(unjudged)] : owningUp(faults)),
  };
}

/** The verdict on a provider's traffic of which nothing could be judged. */
export function unjudged(where: Where, part: Occurrence["part"], reason: string): Verdict {
  return { checked: false, occurrences: place(where, part, [notJudged(reason)]) };
}

function notJudged(message: string): Unplaced {
  return { severity: "warning", kind: "not-judged", pointer: "", message };
}

/** Says so if validation stopped before the end of a body. */
function owningUp(faults: Fault[]): Unplaced[] {
  if (faults.length <= MAX_FAULTS) return faults;
  return [...faults, notJudged(`the rest of the body, after ${MAX_FAULTS.toLocaleString("en-US")} faults`)];
}

/** Says where in the contracts some faults lie. */
function place(where: Where, part: Occurrence["part"], faults: Unplaced[]): Occurrence[] {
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
