import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { StringDecoder } from "node:string_decoder";
import { createGunzip } from "node:zlib";
import { ForeignInput } from "../../contract/input-error.js";
import { encodingOf } from "../../contract/text.js";

/** The name that stands for standard input. */
export const STDIN = "-";

/** A file's text in pieces, whatever its encoding, and unpacked if it is gzipped. */
export async function* readChunks(file: string): AsyncGenerator<string> {
  let [start, bytes] = await peek(file === STDIN ? process.stdin : createReadStream(file));
  if (start[0] === 0x1f && start[1] === 0x8b) [start, bytes] = await peek(pipeline(bytes, createGunzip(), () => {}));
  const decode = decoderFor(start);
  let first = true;
  for await (const chunk of bytes) {
    const text = decode(chunk);
    if (first && text.includes("\0")) throw new ForeignInput("it is a binary file. If it is a zip archive, unpack it");
    yield first ? text.replace(/^\uFEFF/, "") : text;
    first &&= text === "";
  }
}

function decoderFor(start: Uint8Array): (chunk: Buffer) => string {
  const encoding = encodingOf(start);
  if (encoding === "utf-8") {
    // Several times faster than a streaming TextDecoder.
    const decoder = new StringDecoder();
    return (chunk) => decoder.write(chunk);
  }
  const decoder = new TextDecoder(encoding);
  return (chunk) => decoder.decode(chunk, { stream: true });
}

/** The first bytes of a stream, and the whole stream with them put back. */
async function peek(source: AsyncIterable<Buffer>): Promise<[Buffer, AsyncIterable<Buffer>]> {
  const iterator = source[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  while (start.length < 2) {
    const next = await iterator.next();
    if (next.done) break;
    start = Buffer.concat([start, next.value]);
  }
  async function* whole(): AsyncGenerator<Buffer> {
    try {
      yield start;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [start, whole()];
}
