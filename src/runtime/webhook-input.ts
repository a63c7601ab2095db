import { type Bytes, fromBase64, utf8 } from "./bytes.js";
import { SignatureError } from "./errors.js";
import { isRecord, parseJson, tagOf } from "./json.js";
import type { PlatformWebhook, WebhookInput } from "./webhook-types.js";

export interface Delivery {
  method: string;
  bytes: Bytes;
  header(name: string): string | undefined;
}

/** The members of all kinds of input but a `Request`. */
interface Received {
  method?: string;
  headers?: unknown;
  multiValueHeaders?: unknown;
  body?: unknown;
  rawBody?: unknown;
  isBase64Encoded?: unknown;
}

const PARSED_BODY =
  'Pass the raw body, as text or bytes: a parsed one cannot be verified. In Express, use express.raw({ type: "application/json" }) on this route. In Firebase, or in NestJS with rawBody: true, pass the request itself, whose rawBody is used. In Fastify, add a parser with parseAs: "buffer".';

export async function readDelivery(input: WebhookInput | PlatformWebhook): Promise<Delivery> {
  const received: Received = isRecord(input) ? input : {};
  const headers = received.headers ?? received.multiValueHeaders;
  if (!isRecord(headers)) throw new TypeError("Pass the Request, a Lambda event, or { body, headers }");
  const header = (name: string): string | undefined => {
    const value =
      typeof headers.get === "function"
        ? headers.get(name)
        : Object.entries(headers).find(([key]) => key.toLowerCase() === name)?.[1];
    return value === undefined || value === null ? undefined : String(value).trim();
  };
  // Frameworks bring Request classes of their own, so this goes by shape.
  const bytes = "arrayBuffer" in input ? await readRequest(input) : bytesOf(received);
  return { method: received.method ?? "POST", header, bytes };
}

async function readRequest(request: Request): Promise<Bytes> {
  if (!request.bodyUsed) return new Uint8Array(await request.arrayBuffer());
  throw new TypeError("The Request's body was already read. Verify first, or pass the raw body as { body, headers }.");
}

function bytesOf({ method, body, rawBody, isBase64Encoded }: Received): Bytes {
  // A Lambda event leaves an empty body out.
  const raw = rawBody ?? body ?? (isBase64Encoded === undefined ? undefined : "");
  if (ArrayBuffer.isView(raw)) return new Uint8Array(raw.buffer, raw.byteOffset, raw.byteLength).slice();
  if (tagOf(raw) === "ArrayBuffer") return new Uint8Array(raw as ArrayBuffer).slice();
  // Frameworks give a GET no body, or an empty object for one.
  if (typeof raw !== "string" && method === "GET") return utf8("");
  if (typeof raw !== "string") throw new TypeError(PARSED_BODY);
  // Middleware that parses a Lambda event keeps its `rawBody` as it came, in base64 too.
  const bytes = isBase64Encoded === true ? fromBase64(raw) : utf8(raw);
  if (bytes) return bytes;
  throw new TypeError("isBase64Encoded is true, but the body is not base64. Pass the event as it came.");
}

export function parseEvent<Event>(bytes: Bytes): Event {
  const event = parseJson(new TextDecoder().decode(bytes));
  if (isRecord(event)) return event as Event;
  throw new SignatureError("The signature holds, but the body is not a JSON object, so it is not a webhook.");
}

/** The text of an event that is to be signed. */
export function eventText(event: string | object): string {
  if (typeof event === "string") return event;
  return ArrayBuffer.isView(event) || tagOf(event) === "ArrayBuffer"
    ? new TextDecoder().decode(event as ArrayBuffer)
    : JSON.stringify(event);
}
