import { isRecord } from "../runtime/json.js";
import { jsonOf, readBody } from "./body.js";
import type { Catalog } from "./catalog.js";
import { contentOf, type Endpoint } from "./endpoints.js";
import type { Fault } from "./fault.js";
import type { Message } from "./message.js";
import type { Schema } from "./openapi.js";
import { NOT_JSON } from "./validate/faults.js";

export interface ResponseVerdict {
  faults: Fault[];
  /** False when the contract promises a body and none was captured. */
  judged: boolean;
  /** Whether the provider turned the request down. */
  refused: boolean;
}

/** `reply` narrows the success schema, where the request says which reply is due. */
export function judgeResponse(
  catalog: Catalog,
  endpoint: Endpoint,
  response: (Message & { status: number }) | undefined,
  reply?: Schema,
): ResponseVerdict {
  // Browsers write status 0 for a request that got no answer, and a 304 repeats nothing.
  if (!response || response.status < 200 || response.status === 304)
    return { faults: [], judged: false, refused: false };
  const { status } = response;
  const content = readBody(response);
  const value = jsonOf(content);
  const errorMember = catalog.contract["x-error-member"];
  const hasEnvelope = errorMember !== undefined && isRecord(value) && Boolean(value[errorMember]);
  const failed = status >= 400 || hasEnvelope;
  const refused = failed && status < 500;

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
    if (status >= 300 || !content) return { faults, judged: true, refused };
  }
  const described = failed ? (status >= 400 && listed) || responses.default : (listed ?? responses[success.status]);
  const promised = contentOf(described);
  if (!promised?.type.includes("json") || status === 204) return { faults, judged: true, refused };
  if (!content) return { faults, judged: false, refused };

  if (value !== undefined) {
    const found = catalog.responses.validate((!failed && reply) || promised.media.schema, value);
    const isMisplaced = !failed && found.length > 1 && isFailureBody(catalog, endpoint, value);
    const message = `an error came under status ${status}`;
    return {
      faults: [...faults, ...(isMisplaced ? [{ ...NOT_JSON, message }] : found)],
      judged: true,
      refused: refused || isMisplaced,
    };
  }
  if (!(failed && responses.default?.content?.["text/*"])) faults.push(NOT_JSON);
  return { faults, judged: true, refused };
}

/** Whether a value is exactly what an operation sends when it fails. */
export function isFailureBody(catalog: Catalog, endpoint: Endpoint, value: unknown): boolean {
  const failure = contentOf(endpoint.responses.default)?.media.schema;
  return failure !== undefined && catalog.responses.validate(failure, value).length === 0;
}
