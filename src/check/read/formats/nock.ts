import { headerOf, type Message, textOf } from "../../../contract/message.js";
import { type Fields, type Format, headersOf, requestOf, statusOf } from "./format.js";

/** One definition, as `nock.recorder` and `nock.back` write it. */
export const fromNock: Format = (entry) => {
  const { scope, path, method = "GET", body, reqheaders, status = 200, response, responseIsBinary } = entry;
  const url = typeof scope === "string" && typeof path === "string" ? scope + path : undefined;
  const headers = nockHeaders(entry.rawHeaders ?? entry.headers);
  // Compressed and binary bodies are stored as hex, the first as a list of chunks.
  const isHex =
    responseIsBinary === true || (Array.isArray(response) && headerOf({ headers }, "content-encoding") !== "");
  return {
    request: { ...requestOf(method, url), headers: nockHeaders(reqheaders), body },
    response: {
      status: statusOf(status),
      headers,
      body: isHex ? Buffer.from([response].flat().map(textOf).join(""), "hex") : response,
    },
  };
};

export function isNockEntry(entry: Fields): boolean {
  return "scope" in entry && "path" in entry;
}

/** nock 13 writes names and values in turn in one list, and nock 14 writes an object. */
function nockHeaders(raw: unknown): Message["headers"] {
  if (!Array.isArray(raw)) return headersOf(raw);
  return Object.fromEntries(raw.flatMap((name, index) => (index % 2 === 0 ? [[textOf(name), raw[index + 1]]] : [])));
}
