import { parseJson } from "../runtime/json.js";
import { readBody } from "./body.js";
import type { Catalog } from "./catalog.js";
import type { Endpoint } from "./endpoints.js";
import type { Fault } from "./fault.js";
import { headerOf, type Message } from "./message.js";
import type { Parameter } from "./openapi.js";
import { segmentsOf } from "./router.js";
import { coerce, parseForm } from "./validate/coerce.js";
import { hidePersonal, NOT_JSON } from "./validate/faults.js";

/** A request whose operation is known. */
export interface RoutedRequest {
  catalog: Catalog;
  endpoint: Endpoint;
  /** The segments of its path, as they were sent. */
  segments: string[];
  query: URLSearchParams;
}

/** Stands for a body that is neither JSON nor a form. */
const UNREADABLE = Symbol("unreadable");

/** A request's body as the provider reads it, or `undefined` if it has none or is a file upload. */
export function requestValue({ catalog, endpoint }: RoutedRequest, request: Message): unknown {
  const content = endpoint.request && !endpoint.request.type.startsWith("multipart/") && readBody(request);
  if (!content || !endpoint.request) return undefined;
  if ("value" in content) return content.value;
  const json = parseJson(content.text);
  if (json !== undefined) return json;
  // Several official SDKs send forms to operations that are documented with JSON.
  const isForm = !headerOf(request, "content-type").includes("json") && /^[^\s{"=]+=/.test(content.text);
  return isForm ? coerce(catalog.contract, [endpoint.request.media.schema], parseForm(content.text)) : UNREADABLE;
}

/** A request's query as the provider reads it: each value has the type that its parameter asks for. */
export function queryValues({ catalog, endpoint, query }: RoutedRequest): Map<string, unknown> {
  const texts = new Map<string, string[]>();
  for (const [key, value] of query) {
    // Some clients number a repeated key, as in `expand[0]`.
    const name = key.replace(/\[\d+\]$/, "[]");
    texts.set(name, [...(texts.get(name) ?? []), value]);
  }
  const values = new Map<string, unknown>(texts);
  for (const { name, in: place, explode, schema } of endpoint.parameters) {
    const given = place === "query" && texts.get(name)?.flatMap((text) => (explode === false ? text.split(",") : text));
    if (given) values.set(name, coerce(catalog.contract, [schema], given.length === 1 ? given[0] : given));
  }
  return values;
}

/** The faults of a request's path, query and body. `body` is what `requestValue` gave. */
export function judgeRequest(routed: RoutedRequest, body: unknown): Fault[] {
  return [...judgePath(routed), ...judgeQuery(routed), ...judgeBody(routed, body)];
}

function judgeBody({ catalog, endpoint }: RoutedRequest, body: unknown): Fault[] {
  if (body === undefined || !endpoint.request) return [];
  return body === UNREADABLE ? [NOT_JSON] : catalog.requests.validate(endpoint.request.media.schema, body);
}

function judgePath(routed: RoutedRequest): Fault[] {
  const template = segmentsOf(routed.endpoint.path);
  return routed.endpoint.parameters.flatMap((parameter) => {
    // A plain string holds whatever the path does.
    if (parameter.in !== "path" || (parameter.schema.type === "string" && !parameter.schema.enum)) return [];
    const text = routed.segments[template.indexOf(`{${parameter.name}}`)];
    return judgeParameter(routed, parameter, coerce(routed.catalog.contract, [parameter.schema], text));
  });
}

function judgeQuery(routed: RoutedRequest): Fault[] {
  const given = queryValues(routed);
  const faults = routed.endpoint.parameters.flatMap((parameter): Fault[] => {
    if (parameter.in !== "query") return [];
    const { name, required } = parameter;
    const value = given.get(name);
    given.delete(name);
    if (value !== undefined) return judgeParameter(routed, parameter, value);
    const message = `query parameter ${name}: it is required, but missing`;
    return required ? [{ severity: "error", kind: "missing-field", pointer: "", message, parameter: name }] : [];
  });
  for (const name of given.keys()) {
    const message = `query parameter ${hidePersonal(name)}: the contract has no such parameter`;
    faults.push({ severity: "warning", kind: "unknown-field", pointer: "", message, parameter: name });
  }
  return faults;
}

function judgeParameter({ catalog }: RoutedRequest, { name, in: place, schema }: Parameter, value: unknown): Fault[] {
  return catalog.requests.validate(schema, value).map((fault) => ({
    ...fault,
    pointer: "",
    message: `${place} parameter ${name}: ${fault.message}`,
    parameter: name,
  }));
}
