import { brotliDecompressSync, inflateRawSync, unzipSync } from "node:zlib";
import { parseJson } from "../runtime/json.js";
import { headerOf, type Message } from "./message.js";
import { decodeText } from "./text.js";

/** The most that one compressed body may expand to. */
const MAX_BODY_BYTES = 64 * 1024 * 1024;

export type BodyContent = { text: string } | { value: unknown };

/** A message's body as text or as a parsed value, or `undefined` if it has none that can be read. */
export function readBody(message: Message): BodyContent | undefined {
  const { body } = message;
  if (body === undefined || body === null) return undefined;
  const bytes = body instanceof ArrayBuffer ? new Uint8Array(body) : body;
  if (bytes instanceof Uint8Array) {
    const plain = decompress(bytes, headerOf(message, "content-encoding"));
    return plain && textContent(decodeText(plain));
  }
  if (body instanceof URLSearchParams) return textContent(String(body));
  return typeof body === "string" ? textContent(body.replace(/^\uFEFF/, "")) : { value: body };
}

/** A body as a JSON value, or `undefined` if there is none or it is not JSON. */
export function jsonOf(content: BodyContent | undefined): unknown {
  return content && ("value" in content ? content.value : parseJson(content.text));
}

function textContent(text: string): BodyContent | undefined {
  return text === "" ? undefined : { text };
}

/** Recorders keep `Content-Encoding` whether or not they decoded the body, so bytes that do not expand stay as they are. */
function decompress(bytes: Uint8Array, encoding: string): Uint8Array | undefined {
  // Node 20 has no Zstandard, whose frames start with these bytes.
  if (bytes[0] === 0x28 && bytes[1] === 0xb5) return undefined;
  const wrapped = (bytes[0] === 0x1f && bytes[1] === 0x8b) || bytes[0] === 0x78;
  const declared = /\bbr\b/i.test(encoding) ? brotliDecompressSync : /deflate/i.test(encoding) && inflateRawSync;
  const expand = wrapped ? unzipSync : declared;
  try {
    return expand ? expand(bytes, { maxOutputLength: MAX_BODY_BYTES }) : bytes;
  } catch (error) {
    return error instanceof RangeError ? undefined : bytes;
  }
}
