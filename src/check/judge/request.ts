import type { Parameter } from "../../contract/openapi.js";
import { parseJson } from "../../runtime/json.js";
import { headerOf, readBody } from "../body.js";
import type { Match } from "../match/match.js";
import { segmentsOf } from "../match/router.js";
import type { Fault, Message } from "../types.js";
import { coerce, parseForm } from "../validate/coerce.js";
import { hidePersonal, NOT_JSON } from "../validate/faults.js";

type OperationMatch = Extract<Match, { kind: "operation" }>;

/** Recorders take these out of token requests. */
const CREDENTIALS = new Set(["/client_id", "/client_secret"]);

/** Stands for a body that is neither JSON nor a form. */
const UNREADABLE = Symbol("unreadable");

/** A request's body as a value, or `undefined` if it was not captured or is a file upload. */
export function requestValue({ catalog, endpoint }: OperationMatch, request: Message): unknown {
  const content = endpoint.request && !endpoint.request.type.startsWith("multipart/") && readBody(request);
  if (!content || !endpoint.request) return undefined;
  if ("value" in content) return content.value;
  const json = parseJson(content.text);
  if (json !== undefined) return json;
  // Several official SDKs send forms to operations that are documented with JSON.
  const isForm = !headerOf(request, "content-type").includes("json") && /^[^\s{"=]+=/.test(content.text);
  return isForm ? coerce(catalog.contract, [endpoint.request.media.schema], parseForm(content.text)) : UNREADABLE;
}

export function judgeRequest(match: OperationMatch, body: unknown): Fault[] {
  return [...judgePath(match), ...judgeQuery(match), ...judgeBody(match, body)];
}

function judgeBody({ catalog, endpoint }: OperationMatch, body: unknown): Fault[] {
  if (body === undefined || !endpoint.request) return [];
  if (body === UNREADABLE) return [NOT_JSON];
  const faults = catalog.requests.validate(endpoint.request.media.schema, body);
  return faults.filter((fault) => !(fault.kind === "missing-field" && CREDENTIALS.has(fault.pointer)));
}

function judgePath(match: OperationMatch): Fault[] {
  const template = segmentsOf(match.endpoint.path);
  return match.endpoint.parameters.flatMap((parameter) => {
    // A plain string holds whatever the path does.
    if (parameter.in !== "path" || (parameter.schema.type === "string" && !parameter.schema.enum)) return [];
    return judgeParameter(match, parameter, match.segments[template.indexOf(`{${parameter.name}}`)]);
  });
}

function judgeQuery(match: OperationMatch): Fault[] {
  const given = new Map<string, string[]>();
  for (const [key, value] of match.query) {
    // Some clients number a repeated key, as in `expand[0]`.
    const name = key.replace(/\[\d+\]$/, "[]");
    given.set(name, [...(given.get(name) ?? []), value]);
  }
  const faults = match.endpoint.parameters.flatMap((parameter): Fault[] => {
    if (parameter.in !== "query") return [];
    const values = given
      .get(parameter.name)
      ?.flatMap((value) => (parameter.explode === false ? value.split(",") : value));
    given.delete(parameter.name);
    if (values) return judgeParameter(match, parameter, values.length === 1 ? values[0] : values);
    const message = `query parameter ${parameter.name}: it is required, but missing`;
    return parameter.required ? [{ severity: "error", kind: "missing-field", pointer: "", message }] : [];
  });
  for (const name of given.keys()) {
    const message = `query parameter ${hidePersonal(name)}: the contract has no such parameter`;
    faults.push({ severity: "warning", kind: "unknown-field", pointer: "", message });
  }
  return faults;
}

function judgeParameter({ catalog }: OperationMatch, parameter: Parameter, text: unknown): Fault[] {
  const faults = catalog.requests.validate(parameter.schema, coerce(catalog.contract, [parameter.schema], text));
  const place = `${parameter.in} parameter ${parameter.name}`;
  return faults.map((fault) => ({ ...fault, pointer: "", message: `${place}: ${fault.message}` }));
}
