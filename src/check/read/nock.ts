import { headerOf, type Message } from "../../contract/message.js";
import { isRecord } from "../../runtime/json.js";
import type { Exchange } from "../types.js";
import { type Format, requestOf } from "./format.js";

/** What `nock.recorder` and `nock.back` write: a list of definitions. */
export const nock: Format = {
  entries: (document) =>
    Array.isArray(document) && isRecord(document[0]) && "scope" in document[0] ? document : undefined,
  toExchange({
    scope,
    path,
    method = "GET",
    body,
    reqheaders,
    status = 200,
    response,
    responseIsBinary,
    ...rest
  }): Exchange {
    const url = typeof scope === "string" && typeof path === "string" ? scope + path : undefined;
    const headers = headersOf(rest.rawHeaders ?? rest.headers);
    // Compressed and binary bodies are stored as hex, the first as a list of chunks.
    const isHex =
      responseIsBinary === true || (Array.isArray(response) && headerOf({ headers }, "content-encoding") !== "");
    return {
      request: { ...requestOf(method, url), headers: headersOf(reqheaders), body },
      response: {
        status: Number(status),
        headers,
        body: isHex ? Buffer.from([response].flat().join(""), "hex") : response,
      },
    };
  },
};

/** nock 13 writes names and values in turn in one list, and nock 14 writes an object. */
function headersOf(raw: unknown): Message["headers"] {
  if (!Array.isArray(raw)) return isRecord(raw) ? (raw as Message["headers"]) : undefined;
  return Object.fromEntries(raw.flatMap((name, index) => (index % 2 === 0 ? [[name, raw[index + 1]]] : [])));
}
