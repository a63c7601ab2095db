import { Unreadable } from "../../../contract/body.js";
import { InputError } from "../../../contract/input-error.js";
import { headerOf, type Message, textOf } from "../../../contract/message.js";
import { isRecord } from "../../../runtime/json.js";
import { type Fields, type Format, fieldsOf, headersOf, requestOf, statusOf } from "./format.js";

/** The members of the object that VCR and vcrpy put around a body. */
const WRAPPER = new Set(["encoding", "string", "base64_string"]);

/** A request and a response with their bodies in `body`, as php-vcr writes them and as an `Exchange` has them. */
export const fromPlain: Format = ({ request, response }) => {
  const sent = fieldsOf(request);
  return {
    request: { ...requestOf(sent.method, sent.uri ?? sent.url), ...messageOf(sent) },
    response: isRecord(response) ? { status: statusOf(statusIn(response)), ...messageOf(response) } : undefined,
  };
};

/** An interaction of Ruby's VCR, vcrpy or go-vcr. These always write a response. */
export const fromCassette: Format = (entry, file) => {
  if (isRecord(entry.request) && statusIn(fieldsOf(entry.response)) === undefined)
    throw new InputError("it has no response status, so the cassette may be cut off");
  return fromPlain(entry, file);
};

/** go-vcr has `code` beside a status in words, and vcrpy has written httpx responses with `status_code`. */
function statusIn({ status, code, status_code }: Fields): unknown {
  return isRecord(status) ? status.code : (code ?? status_code ?? status);
}

function messageOf(message: Fields): Message {
  const headers = headersOf(message.headers);
  // php-vcr keeps apart a form that was given to curl as an array.
  const stored = unwrap(message.body ?? message.content) || message.post_fields;
  if (typeof stored === "string") return { headers, body: decodePhp(stored, { headers }) };
  // vcrpy stores what aiohttp was given as a mapping, whether it went as JSON or as a form.
  const isForm = stored === message.post_fields || headerOf({ headers }, "content-type").includes("urlencoded");
  return { headers, body: isForm && isMapping(stored) ? new URLSearchParams(formFields(stored)) : stored };
}

function isMapping(value: unknown): value is Fields {
  return isRecord(value) && !(value instanceof Uint8Array);
}

function unwrap(body: unknown): unknown {
  if (!isMapping(body)) return body;
  // This is what `JSON.stringify` makes of a Buffer.
  if (body.type === "Buffer" && Array.isArray(body.data)) return Buffer.from(body.data.filter(Number.isInteger));
  const keys = Object.keys(body);
  if (keys.length === 0 || !keys.every((key) => WRAPPER.has(key))) return body;
  return body.base64_string ? Buffer.from(textOf(body.base64_string), "base64") : body.string;
}

/** php-vcr can encrypt a body, and writes one in base64 where its headers call it binary. */
function decodePhp(text: string, message: Message): unknown {
  if (text.startsWith("vcr:enc:")) return new Unreadable("php-vcr encrypted the body");
  const isBinary =
    headerOf(message, "content-type").includes("application/x-gzip") ||
    headerOf(message, "content-transfer-encoding") === "binary";
  return isBinary && !/[^\w+/=]/.test(text) ? Buffer.from(text, "base64") : text;
}

function formFields(mapping: object, outer?: string): [string, string][] {
  return Object.entries(mapping).flatMap(([key, value]): [string, string][] => {
    const name = outer === undefined ? key : `${outer}[${key}]`;
    return isMapping(value) || Array.isArray(value) ? formFields(value, name) : [[name, textOf(value)]];
  });
}
