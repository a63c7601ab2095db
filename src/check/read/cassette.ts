import { InputError } from "../../contract/input-error.js";
import type { Message } from "../../contract/message.js";
import { isRecord, textAt, valueAt } from "../../runtime/json.js";
import type { Exchange } from "../types.js";
import { type Format, listOf, requestOf } from "./format.js";

/** The cassettes of Ruby's VCR and of vcrpy, in YAML or JSON. */
export const cassette: Format = {
  entries: (document) => listOf(document, "http_interactions") ?? listOf(document, "interactions"),
  toExchange({ request, response }): Exchange {
    const sent = { ...requestOf(valueAt(request, "method"), valueAt(request, "uri")), ...messageOf(request) };
    // vcrpy has written httpx responses with `status_code` and `content`.
    const status = valueAt(response, "status.code") ?? valueAt(response, "status_code");
    if (status === undefined) throw new InputError("it has no response status, so the cassette may be cut off");
    return { request: sent, response: { status: Number(status), ...messageOf(response) } };
  },
};

function messageOf(message: unknown): Message {
  const { headers, body, content } = isRecord(message) ? message : {};
  const base64 = textAt(body, "base64_string");
  const stored = isRecord(body) && !(body instanceof Uint8Array) ? body.string : (body ?? content);
  return {
    headers: isRecord(headers) ? (headers as Message["headers"]) : undefined,
    body: base64 ? Buffer.from(base64, "base64") : stored,
  };
}
