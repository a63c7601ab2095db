import { built } from "../built.cjs";
import { nodeCrypto } from "../crypto.js";
import type { Schema } from "../openapi.js";
import { helpers } from "./ajv.cjs";
import { aliasOf } from "./close.js";

export type Direction = "request" | "response";

/** Says whether a value has no fault. */
type Holds = (value: unknown) => boolean;

/** Gives the code of some validators by their keys, among them this one if it exists. */
type Read = (key: string) => Record<string, string> | undefined;

/** What a schema's validator is filed under. */
export function keyOf(schema: Schema): string {
  return (
    aliasOf(schema) ?? nodeCrypto().createHash("sha256").update(JSON.stringify(schema)).digest("base64url").slice(0, 16)
  );
}

/** The file of the build that holds a validator. They are spread over several, so that a first request reads few. */
export function partOf(contractName: string, direction: Direction, key: string): string {
  return `validators/${contractName}-${direction}-${key.charCodeAt(0) % 16}`;
}

/**
 * The validators that Ajv compiled when the package was built. Each is a small CommonJS module, kept as text until it is
 * used: Node would take longer to scan them all than to load Ajv.
 */
export class Prebuilt {
  readonly #read: Read;
  readonly #loaded = new Map<string, Holds>();

  /** Those of a shipped contract, by the name that `loadContract` knows. */
  static of(name: string, direction: Direction): Prebuilt {
    return new Prebuilt((key) => built[partOf(name, direction, key)]?.() as ReturnType<Read>);
  }

  constructor(read: Read) {
    this.#read = read;
  }

  find(schema: Schema): Holds | undefined {
    const key = keyOf(schema);
    return Object.hasOwn(this.#read(key) ?? {}, key) ? this.#load(key) : undefined;
  }

  #load(key: string): Holds {
    let holds = this.#loaded.get(key);
    if (!holds) {
      const module = { exports: {} as Holds };
      new Function("module", "require", this.#read(key)?.[key] as string)(module, (id: string) => this.#require(id));
      holds = module.exports;
      this.#loaded.set(key, holds);
    }
    return holds;
  }

  /** A validator asks for Ajv's helpers, and for the validators of the schemas inside its own. */
  #require(id: string): unknown {
    let holds: Holds | undefined;
    const onFirstUse: Holds = (value) => {
      holds ??= this.#load(id);
      return holds(value);
    };
    return helpers[id]?.() ?? onFirstUse;
  }
}
