import { isRecord } from "../runtime/json.js";
import { jsonOf, openBody, Unreadable } from "./body.js";
import type { Catalog } from "./catalog.js";
import { contentOf, type Endpoint } from "./endpoints.js";
import type { Fault } from "./fault.js";
import type { Message } from "./message.js";
import type { Schema } from "./openapi.js";
import { NOT_JSON } from "./validate/faults.js";

export interface ResponseVerdict {
  faults: Fault[];
  /** Why the response was not judged, if it was not. */
  unjudged?: string;
  /** `refused` if the provider turned the request down, and `failed` if it broke down or did not say. */
  outcome: "succeeded" | "refused" | "failed";
}

/** `reply` narrows the success schema, where the request says which reply is due. */
export function judgeResponse(
  catalog: Catalog,
  endpoint: Endpoint,
  response: (Message & { status: number }) | undefined,
  reply?: Schema,
): ResponseVerdict {
  // Browsers write status 0 for a request that got no answer.
  if (!response || response.status < 200)
    return { faults: [], unjudged: "no response was captured", outcome: "failed" };
  const { status } = response;
  if (status === 304) return { faults: [], unjudged: "a 304 from a cache repeats no body", outcome: "failed" };
  const content = openBody(response);
  const value = content instanceof Unreadable ? undefined : jsonOf(content);
  const failed = status >= 400 || hasError(catalog, value);
  const outcome = failed && status < 500 ? "refused" : status < 300 ? "succeeded" : "failed";

  const { responses, success } = endpoint;
  const listed = responses[status] ?? responses[`${Math.floor(status / 100)}XX`];
  const faults: Fault[] = [];
  if (!listed && !failed) {
    faults.push({
      severity: "warning",
      kind: "unknown-status",
      pointer: "",
      message: `status ${status} is not listed`,
    });
    if (status >= 300 || !content) return { faults, outcome };
  }
  const described = failed ? (status >= 400 && listed) || responses.default : (listed ?? responses[success.status]);
  const promised = contentOf(described);
  if (!promised?.type.includes("json") || status === 204) return { faults, outcome };
  if (!content || content instanceof Unreadable)
    return { faults, unjudged: content?.reason ?? "no body was captured", outcome };

  if (value !== undefined) {
    const found = catalog.responses.validate((!failed && reply) || promised.media.schema, value);
    const isMisplaced = !failed && found.length > 1 && isFailureBody(catalog, endpoint, value);
    if (!isMisplaced) return { faults: faults.concat(found), outcome };
    return {
      faults: [...faults, { ...NOT_JSON, message: `an error came under status ${status}` }],
      outcome: "refused",
    };
  }
  if (!(failed && responses.default?.content?.["text/*"])) faults.push(NOT_JSON);
  return { faults, outcome };
}

/** Some providers report a failure under any status. A success can have the member too, with nothing in it. */
function hasError({ contract }: Catalog, value: unknown): boolean {
  const member = contract["x-error-member"];
  const error = member !== undefined && isRecord(value) && value[member];
  return isRecord(error) ? Object.values(error).some(Boolean) : Boolean(error);
}

/** Whether a value is exactly what an operation sends when it fails. */
export function isFailureBody(catalog: Catalog, endpoint: Endpoint, value: unknown): boolean {
  const failure = contentOf(endpoint.responses.default)?.media.schema;
  return failure !== undefined && catalog.responses.validate(failure, value).length === 0;
}
