import zlib from "node:zlib";
import { parseJson } from "../runtime/json.js";
import { excessOf, MAX_EXPANDED_LENGTH, MB } from "./limits.js";
import { headerOf, type Message } from "./message.js";
import { decodeText } from "./text.js";

export type BodyContent = { text: string } | { value: unknown };

/** Stands for a body that is there, but cannot be read. */
export class Unreadable {
  constructor(readonly reason: string) {}
}

type Expand = (bytes: Uint8Array, options: { maxOutputLength: number }) => Uint8Array;

/** A message's body as text or as a parsed value, or `undefined` if it has none that can be read. */
export function readBody(message: Message): BodyContent | undefined {
  const content = openBody(message);
  return content instanceof Unreadable ? undefined : content;
}

/** Like `readBody`, but tells a body that cannot be read from one that is not there. */
export function openBody(message: Message): BodyContent | Unreadable | undefined {
  const { body } = message;
  if (typeof body === "string") return textContent(body.startsWith("\uFEFF") ? body.slice(1) : body);
  if (body === undefined || body === null) return undefined;
  if (body instanceof Unreadable) return body;
  const bytes = body instanceof ArrayBuffer ? new Uint8Array(body) : body;
  if (bytes instanceof Uint8Array) {
    const plain = decompress(bytes, headerOf(message, "content-encoding"));
    return plain instanceof Unreadable ? plain : textContent(decodeText(plain));
  }
  return body instanceof URLSearchParams ? textContent(String(body)) : { value: body };
}

/** A body as a JSON value, or `undefined` if there is none or it is not JSON. */
export function jsonOf(content: BodyContent | undefined): unknown {
  return content && ("value" in content ? content.value : parseJson(content.text));
}

function textContent(text: string): BodyContent | Unreadable | undefined {
  const excess = excessOf(text);
  if (excess) return new Unreadable(`the body ${excess}`);
  return text === "" ? undefined : { text };
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function isZstandard(bytes: Uint8Array): boolean {
  return bytes[0] === 0x28 && bytes[1] === 0xb5;
}

export const NEEDS_ZSTANDARD = "is compressed with Zstandard, which needs Node 22.15 or later";

/** Recorders keep `Content-Encoding` whether or not they decoded the body, so bytes that do not expand stay as they are. */
function decompress(bytes: Uint8Array, encoding: string): Uint8Array | Unreadable {
  const expand = expanderOf(bytes, encoding);
  if (!expand) return isZstandard(bytes) ? new Unreadable(`the body ${NEEDS_ZSTANDARD}`) : bytes;
  try {
    return expand(bytes, { maxOutputLength: MAX_EXPANDED_LENGTH });
  } catch (error) {
    const isTooLarge = (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE";
    return isTooLarge ? new Unreadable(`the body expands past the ${MAX_EXPANDED_LENGTH / MB} MB limit`) : bytes;
  }
}

function expanderOf(bytes: Uint8Array, encoding: string): Expand | undefined {
  if (isZstandard(bytes)) return (zlib as { zstdDecompressSync?: Expand }).zstdDecompressSync;
  if (isGzip(bytes) || bytes[0] === 0x78) return zlib.unzipSync;
  if (/\bbr\b/i.test(encoding)) return zlib.brotliDecompressSync;
  return /deflate/i.test(encoding) ? zlib.inflateRawSync : undefined;
}
