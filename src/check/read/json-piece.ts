import { isUtf8 } from "node:buffer";
import { InputError } from "../../contract/input-error.js";
import { excessOf, MAX_JSON_LENGTH, TOO_LONG } from "../../contract/limits.js";

/** The bytes of one JSON value, gathered until it is whole. */
export class JsonPiece {
  readonly parts: Buffer[] = [];
  #length = 0;

  constructor(
    /** The line of the file that it starts on. */
    readonly line: number,
    /** What stands before each of its errors, such as `entry 3: `. */
    readonly place = "",
  ) {}

  add(bytes: Buffer): void {
    this.parts.push(bytes);
    this.#length += bytes.length;
    if (this.#length > MAX_JSON_LENGTH) throw this.error(`it ${TOO_LONG}`);
  }

  /** The name of the member whose value has just opened with `[`. */
  lastKey(): string | undefined {
    const tail = Buffer.concat(this.parts.slice(-2).map((part) => part.subarray(-100)));
    return /"(\w+)"\s*:\s*\[$/.exec(tail.toString())?.[1];
  }

  /** The parser quotes the text around a fault, so its message is not passed on. `isLast` says that the file ends here. */
  parse({ isLast = false } = {}): unknown {
    const text = String(this.parts.length === 1 ? this.parts[0] : Buffer.concat(this.parts));
    const excess = excessOf(text);
    if (excess) throw this.error(`it ${excess}`);
    try {
      return JSON.parse(text);
    } catch (error) {
      const { message } = error as SyntaxError;
      const position = Number(/position (\d+)/.exec(message)?.[1] ?? Number.NaN);
      const ranOut = /Unexpected end|Unterminated/.test(message) || position >= text.trimEnd().length;
      if (isLast && ranOut) throw this.cutOff();
      // In some code pages, half of a character can read as a backslash.
      if (!isUtf8(Buffer.concat(this.parts))) throw this.error("it is not valid JSON, nor UTF-8. Save it as UTF-8");
      throw this.error(`it is not valid JSON${this.#whereIn(text, position)}`);
    }
  }

  cutOff(): InputError {
    return new InputError(`${this.place.startsWith("line") ? this.place : ""}the JSON is cut off`);
  }

  error(cause: string): InputError {
    return new InputError(this.place + cause);
  }

  #whereIn(text: string, position: number): string {
    if (Number.isNaN(position)) return "";
    let line = this.line;
    for (let at = text.indexOf("\n"); at >= 0 && at < position; at = text.indexOf("\n", at + 1)) line++;
    return line > this.line ? ` at line ${line}` : ` at character ${position + 1}`;
  }
}
