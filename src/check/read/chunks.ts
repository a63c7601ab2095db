import { createReadStream } from "node:fs";
import { pipeline, type Transform } from "node:stream";
import zlib from "node:zlib";
import { isGzip, isZstandard, NEEDS_ZSTANDARD } from "../../contract/body.js";
import { ForeignInput, InputError } from "../../contract/input-error.js";
import { encodingOf } from "../../contract/text.js";

/** The name that stands for standard input. */
export const STDIN = "-";

/** Enough bytes to tell a compression, an encoding or a status line. */
const START_LENGTH = 16;
const CHUNK_LENGTH = 256 * 1024;

/** A file's text in pieces of UTF-8, whatever its encoding, and unpacked if it is compressed. */
export async function* readChunks(file: string): AsyncGenerator<Buffer> {
  const source = file === STDIN ? process.stdin : createReadStream(file, { highWaterMark: CHUNK_LENGTH });
  let [start, bytes] = await peek(source);
  try {
    const unpacker = unpackerOf(start);
    if (unpacker) [start, bytes] = await peek(pipeline(bytes, unpacker, () => {}));
    const encoding = encodingOf(start);
    const decoder = encoding === "utf-8" ? undefined : new TextDecoder(encoding);
    let isFirst = true;
    for await (const chunk of bytes) {
      const text = decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
      if (isFirst && text.includes(0)) throw binaryFile(text);
      yield isFirst && text.toString("utf8", 0, 3) === "\uFEFF" ? text.subarray(3) : text;
      isFirst = false;
    }
  } finally {
    source.destroy();
  }
}

function unpackerOf(start: Buffer): Transform | undefined {
  if (isGzip(start)) return zlib.createGunzip({ chunkSize: CHUNK_LENGTH });
  if (!isZstandard(start)) return undefined;
  const { createZstdDecompress } = zlib as { createZstdDecompress?: () => Transform };
  if (!createZstdDecompress) throw new InputError(`it ${NEEDS_ZSTANDARD}`);
  return createZstdDecompress();
}

function binaryFile(start: Buffer): InputError {
  return new ForeignInput(
    start.toString("latin1", 0, 5) === "HTTP/"
      ? "its body is not text. If it is compressed, give curl --compressed"
      : "it is a binary file. If it is a zip archive, unpack it; if it is a proxy's session, export it as a HAR",
  );
}

/** The first bytes of a stream, and the whole stream with them put back. */
async function peek(source: AsyncIterable<Buffer>): Promise<[Buffer, AsyncIterable<Buffer>]> {
  const iterator = source[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  while (start.length < START_LENGTH) {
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
