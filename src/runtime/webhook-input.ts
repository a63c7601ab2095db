import { type Bytes, utf8 } from "./bytes.js";
import { SignatureError } from "./errors.js";
import { isRecord, parseJson } from "./json.js";
import type { WebhookInput } from "./webhook-types.js";

export interface Delivery {
  method: string;
  bytes: Bytes;
  header(name: string): string | undefined;
}

export async function readDelivery(input: WebhookInput): Promise<Delivery> {
  if (!isRecord(input) || !isRecord(input.headers)) throw new TypeError("Pass the Request, or { body, headers }");
  const { headers, method = "POST" } = input as Exclude<WebhookInput, Request>;
  const header = (name: string): string | undefined => {
    const value =
      typeof headers.get === "function"
        ? headers.get(name)
        : Object.entries(headers).find(([key]) => key.toLowerCase() === name)?.[1];
    return value === undefined || value === null ? undefined : String(value).trim();
  };
  return { method, header, bytes: await readBytes(input) };
}

async function readBytes(input: WebhookInput): Promise<Bytes> {
  // Frameworks bring Request classes of their own, so this goes by shape.
  if ("arrayBuffer" in input) {
    if (input.bodyUsed)
      throw new TypeError(
        "The Request's body was already read. Verify first, or pass the raw body as { body, headers }.",
      );
    return new Uint8Array(await input.arrayBuffer());
  }
  const { body } = input;
  if (typeof body === "string") return utf8(body);
  if (ArrayBuffer.isView(body)) return new Uint8Array(body.buffer, body.byteOffset, body.byteLength).slice();
  if (body instanceof ArrayBuffer) return new Uint8Array(body.slice(0));
  throw new TypeError(
    'Pass the raw body, as text or bytes: a parsed one cannot be verified. In Express, use express.raw({ type: "application/json" }) on this route.',
  );
}

export function parseEvent<Event>(bytes: Bytes): Event {
  const event = parseJson(new TextDecoder().decode(bytes));
  if (isRecord(event)) return event as Event;
  throw new SignatureError("The signature holds, but the body is not a JSON object, so it is not a webhook.");
}

/** The text of an event that is to be signed. */
export function eventText(event: string | object): string {
  if (typeof event === "string") return event;
  return event instanceof Uint8Array || event instanceof ArrayBuffer
    ? new TextDecoder().decode(event)
    : JSON.stringify(event);
}
