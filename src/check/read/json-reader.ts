import { InputError } from "../../contract/input-error.js";
import { JsonPiece } from "./json-piece.js";
import { MAX_DEPTH, tooDeep } from "./limits.js";

export interface DocumentSink {
  /**
   * Is offered the first item of each list near the top, with the name of its member, or `""` for the top itself. If it
   * gives a function, each item goes to that as it is read, and the document is not handed over.
   */
  takeList?(key: string, first: unknown): ((item: unknown, index: number) => void) | undefined;
  /** `line` is given if the file has several documents, as JSON Lines does. */
  onDocument(document: unknown, line?: number): void;
}

/** A list whose items are being parsed one by one. */
interface OpenList {
  key: string;
  depth: number;
  line: number;
  index: number;
  item: JsonPiece;
  onItem?: (item: unknown, index: number) => void;
}

const NEWLINE = 0x0a;
const QUOTE = 0x22;
const COMMA = 0x2c;
const OPEN_LIST = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_LIST = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;
/** White space, and the bytes of the byte-order mark that a file joined from several has in its middle. */
const BETWEEN_DOCUMENTS = new Set(Buffer.from(" \t\r\n\uFEFF"));
/** That of a HAR's `log.entries`. */
const DEEPEST_LIST = 3;

/**
 * Reads JSON or JSON Lines of any length in little memory. It finds only where each document or entry ends, and leaves
 * the parsing to `JSON.parse`, which is many times faster than a parser that streams.
 */
export class JsonReader {
  readonly #sink: DocumentSink;
  #line = 1;
  #depth = 0;
  #inString = false;
  /** 1 if the last chunk ended on the backslash of an escape. */
  #escaped = 0;
  /** Where the bytes of this chunk start that no piece has yet. */
  #from = 0;
  #document?: JsonPiece;
  #list?: OpenList;
  #wasTaken = false;
  /** Whether an earlier document stood on one line, so that this one has to. */
  #isLines = false;
  #count = 0;

  constructor(sink: DocumentSink) {
    this.#sink = sink;
  }

  write(chunk: Buffer): void {
    this.#from = 0;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at] as number;
      if (this.#inString) at = this.#skipString(chunk, at);
      else if (byte === NEWLINE) this.#endLine();
      else if (byte === OPEN_OBJECT || byte === OPEN_LIST) this.#open(chunk, at);
      else if (this.#depth === 0) this.#skipBetween(byte);
      else if (byte === QUOTE) this.#inString = true;
      else if (byte === CLOSE_OBJECT || byte === CLOSE_LIST) this.#close(chunk, at);
      else if (byte === COMMA && this.#depth === this.#list?.depth) this.#endItem(this.#list, chunk, at);
    }
    if (this.#depth > 0) this.#keep(chunk, chunk.length);
  }

  end(): void {
    const piece = this.#list?.item ?? this.#document;
    if (this.#depth > 0 && piece) {
      piece.parse({ isLast: true });
      throw piece.cutOff();
    }
    this.#handOver({ hasOthers: this.#count > 1 });
  }

  /** Gives the position of the closing quote, or the end of the chunk. */
  #skipString(chunk: Buffer, start: number): number {
    let at = start + this.#escaped;
    for (; at < chunk.length && chunk[at] !== QUOTE; at++) {
      if (chunk[at] === BACKSLASH) at++;
      else if (chunk[at] === NEWLINE) this.#endLine();
    }
    this.#inString = at >= chunk.length;
    this.#escaped = Math.max(at - chunk.length, 0);
    return at;
  }

  #endLine(): void {
    if (this.#isLines && this.#depth > 0) throw this.#document?.cutOff();
    this.#line++;
  }

  #skipBetween(byte: number): void {
    if (!BETWEEN_DOCUMENTS.has(byte)) throw new InputError(`it is not valid JSON at line ${this.#line}`);
  }

  #open(chunk: Buffer, at: number): void {
    if (this.#depth === 0) {
      this.#handOver({ hasOthers: true });
      this.#document = new JsonPiece(this.#line, this.#count++ > 0 ? `line ${this.#line}: ` : "");
      this.#from = at;
    }
    if (++this.#depth > MAX_DEPTH) throw tooDeep();
    if (chunk[at] !== OPEN_LIST || this.#depth > DEEPEST_LIST || this.#list || this.#isLines) return;
    this.#keep(chunk, at + 1);
    const key = this.#depth === 1 ? "" : this.#document?.lastKey();
    const line = this.#line;
    if (key !== undefined) this.#list = { key, depth: this.#depth, line, index: 0, item: new JsonPiece(line) };
  }

  #close(chunk: Buffer, at: number): void {
    const list = this.#list;
    if (this.#depth === list?.depth) {
      this.#endItem(list, chunk, at);
      // The document keeps the lines of its list, so that a fault after it is placed rightly.
      if (list.onItem) this.#document?.add(Buffer.alloc(this.#line - list.line, NEWLINE));
      this.#list = undefined;
      this.#from = at;
    }
    if (--this.#depth > 0) return;
    this.#keep(chunk, at + 1);
    this.#isLines = this.#document?.line === this.#line;
  }

  #endItem(list: OpenList, chunk: Buffer, at: number): void {
    this.#keep(chunk, at);
    const isEmpty = list.index === 0 && list.item.parts.every((part) => part.every((byte) => byte <= 0x20));
    const item = isEmpty ? undefined : list.item.parse();
    list.onItem ??= this.#sink.takeList?.(list.key, item);
    if (!list.onItem) {
      for (const part of list.item.parts) this.#document?.add(part);
      this.#list = undefined;
      return;
    }
    this.#wasTaken = true;
    list.onItem(item, list.index++);
    list.item = new JsonPiece(this.#line, `entry ${list.index}: `);
    this.#from = at + 1;
  }

  #keep(chunk: Buffer, end: number): void {
    (this.#list?.item ?? this.#document)?.add(chunk.subarray(this.#from, end));
    this.#from = end;
  }

  /** A document waits until it is known whether another follows it. */
  #handOver({ hasOthers }: { hasOthers: boolean }): void {
    if (!this.#document) return;
    const value = this.#document.parse();
    if (!this.#wasTaken) this.#sink.onDocument(value, hasOthers ? this.#document.line : undefined);
    this.#wasTaken = false;
  }
}
