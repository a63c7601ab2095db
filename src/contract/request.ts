import { parseJson } from "../runtime/json.js";
import { readBody } from "./body.js";
import type { Catalog } from "./catalog.js";
import type { Endpoint } from "./endpoints.js";
import type { Fault } from "./fault.js";
import { headerOf, type Message } from "./message.js";
import type { Parameter } from "./openapi.js";
import { hideKey } from "./personal.js";
import { segmentsOf } from "./router.js";
import { looksLikeForm } from "./text.js";
import { coerce, isUnset } from "./validate/coerce.js";
import { NOT_JSON } from "./validate/faults.js";
import { parseForm } from "./validate/form.js";
import { Slot } from "./validate/slot.js";

/** A request whose operation is known. */
export interface RoutedRequest {
  catalog: Catalog;
  endpoint: Endpoint;
  /** The segments of its path, as they were sent. */
  segments: string[];
  query: URLSearchParams;
}

interface DecodedBody {
  slot: Slot;
  value: unknown;
  isForm: boolean;
}

/** Stands for a body that is neither JSON nor a form that the provider takes. */
const UNREADABLE = Symbol("unreadable");

/**
 * A request's body as the provider reads it, in the plain spelling of the generated types. It is `undefined` if the
 * request has none or is a file upload.
 */
export function requestValue(routed: RoutedRequest, request: Message): unknown {
  const { catalog, endpoint } = routed;
  const body = decodeBody(routed, request);
  if (!body) return undefined;
  const tolerance = catalog.contract["x-tolerance"];
  // Go's SDKs send `null` for no parameters.
  if (body.value === null && tolerance?.unset?.includes(null)) return endpoint.request?.required ? {} : undefined;
  const updates = endpoint.method === "PATCH" || endpoint.method === "PUT";
  return coerce(body.slot, body.value, { tolerance, fromText: body.isForm, updates });
}

/** A request's body with nothing left out or respelt, for a recording. A form's values get their schema's types. */
export function sentValue(routed: RoutedRequest, request: Message): unknown {
  const body = decodeBody(routed, request);
  return body?.isForm ? coerce(body.slot, body.value, { fromText: true }) : body?.value;
}

function decodeBody({ catalog, endpoint }: RoutedRequest, request: Message): DecodedBody | undefined {
  const expected = endpoint.request;
  const content = expected && !expected.type.startsWith("multipart/") && readBody(request);
  if (!content) return undefined;
  const slot = Slot.of(catalog.contract, expected.media.schema);
  if ("value" in content) return { slot, value: content.value, isForm: false };
  const takesForms = expected.type.endsWith("urlencoded") || catalog.contract["x-tolerance"]?.forms === true;
  const isForm = takesForms && looksLikeForm(content.text) && !headerOf(request, "content-type").includes("json");
  const value = isForm ? parseForm(content.text) : parseJson(content.text);
  return { slot, value: value === undefined ? UNREADABLE : value, isForm };
}

/** A request's query as the provider reads it: each value has the type that its parameter asks for. */
export function queryValues({ catalog, endpoint, query }: RoutedRequest): Map<string, unknown> {
  const texts = new Map<string, string[]>();
  for (const [key, value] of query) {
    // Clients fill the brackets of a repeated key in their own ways, as in `expand[0]` and `expand[expand]`.
    const name = key.endsWith("]") ? key.replace(/\[.*/s, "[]") : key;
    const earlier = texts.get(name);
    if (earlier) earlier.push(value);
    else texts.set(name, [value]);
  }
  const values = new Map<string, unknown>(texts);
  const reading = { tolerance: catalog.contract["x-tolerance"], fromText: true };
  for (const { name, in: place, explode, schema } of endpoint.parameters) {
    const given = place === "query" && texts.get(name)?.flatMap((text) => (explode === false ? text.split(",") : text));
    if (!given) continue;
    const slot = Slot.of(catalog.contract, schema);
    const value = given.length === 1 ? given[0] : given;
    if (isUnset(slot, value, false, reading)) values.delete(name);
    else values.set(name, coerce(slot, value, reading));
  }
  return values;
}

/** The faults of a request's path, query and body. `body` is what `requestValue` gave. */
export function judgeRequest(routed: RoutedRequest, body: unknown, query = queryValues(routed)): Fault[] {
  return [...judgePath(routed), ...judgeQuery(routed, query), ...judgeBody(routed, body)];
}

function judgeBody({ catalog, endpoint }: RoutedRequest, body: unknown): Fault[] {
  if (body === undefined || !endpoint.request) return [];
  return body === UNREADABLE ? [NOT_JSON] : catalog.requests.validate(endpoint.request.media.schema, body);
}

function judgePath(routed: RoutedRequest): Fault[] {
  return routed.endpoint.parameters.flatMap((parameter) => {
    // A plain string holds whatever the path does.
    if (parameter.in !== "path" || (parameter.schema.type === "string" && !parameter.schema.enum)) return [];
    const text = routed.segments[segmentsOf(routed.endpoint.path).indexOf(`{${parameter.name}}`)];
    const value = coerce(Slot.of(routed.catalog.contract, parameter.schema), text, { fromText: true });
    return judgeParameter(routed, parameter, value);
  });
}

function judgeQuery(routed: RoutedRequest, query: Map<string, unknown>): Fault[] {
  const given = new Map(query);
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
    const message = `query parameter ${hideKey(name)}: the contract has no such parameter`;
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
