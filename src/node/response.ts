import type { IncomingMessage } from "node:http";
import type { WireResponse } from "../runtime/transport.js";
import { zlib } from "./builtins.js";

export const ACCEPT_ENCODING = "gzip, deflate, br";

/** Makes a response of a message and all of its body, as `fetch` would read them. */
export async function toWireResponse(message: IncomingMessage, body: Buffer, binary: boolean): Promise<WireResponse> {
  const { statusCode: status = 0, rawHeaders } = message;
  const headers = new Map<string, string>();
  for (let index = 0; index < rawHeaders.length; index += 2) {
    const name = (rawHeaders[index] as string).toLowerCase();
    const value = rawHeaders[index + 1] as string;
    headers.set(name, headers.has(name) ? `${headers.get(name)}, ${value}` : value);
  }
  let bytes = body;
  const codings = body.length > 0 ? headers.get("content-encoding")?.toLowerCase().split(",") : undefined;
  for (const coding of codings?.reverse() ?? []) bytes = await decompress(bytes, coding.trim());

  if (binary && status < 300)
    return { status, headers, raw: new Blob([bytes as BlobPart], { type: headers.get("content-type") }) };
  const text = bytes.toString();
  return { status, headers, raw: text.startsWith("\uFEFF") ? text.slice(1) : text };
}

async function decompress(bytes: Buffer, coding: string): Promise<Buffer> {
  const { gunzip, inflate, inflateRaw, brotliDecompress } = zlib();
  // Some servers send "deflate" without the zlib header, whose first byte ends in 8.
  const deflate = (bytes[0] ?? 0) % 16 === 8 ? inflate : inflateRaw;
  const decoder = new Map(Object.entries({ gzip: gunzip, "x-gzip": gunzip, deflate, br: brotliDecompress })).get(
    coding,
  );
  if (!decoder) return bytes;
  return new Promise((resolve, reject) => {
    decoder(bytes, (cause, result) =>
      cause ? reject(new Error(`its ${coding} body is damaged: ${cause.message}`)) : resolve(result),
    );
  });
}
