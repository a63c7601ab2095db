import { createHash } from "node:crypto";
import type { Schema } from "../openapi.js";
import { helpers } from "./ajv.cjs";
import { aliasOf } from "./close.js";
import { sources } from "./sources.cjs";

export type Direction = "request" | "response";

/** Says whether a value has no fault. */
type Holds = (value: unknown) => boolean;

/** What a schema's validator is filed under. */
export function keyOf(schema: Schema): string {
  return aliasOf(schema) ?? createHash("sha256").update(JSON.stringify(schema)).digest("base64url").slice(0, 16);
}

/**
 * The validators that Ajv compiled when the package was built. Each is a small CommonJS module, kept as text until it is
 * used: Node would take longer to scan them all than to load Ajv.
 */
export class Prebuilt {
  readonly #sources: () => Record<string, string>;
  readonly #loaded = new Map<string, Holds>();

  /** Those of a shipped contract, by the name that `loadContract` knows. */
  static of(name: string, direction: Direction): Prebuilt | undefined {
    const load = sources[`${name} ${direction}`];
    return load && new Prebuilt(load);
  }

  constructor(load: () => Record<string, string>) {
    this.#sources = load;
  }

  find(schema: Schema): Holds | undefined {
    const key = keyOf(schema);
    return Object.hasOwn(this.#sources(), key) ? this.#load(key) : undefined;
  }

  #load(key: string): Holds {
    let holds = this.#loaded.get(key);
    if (!holds) {
      const module = { exports: {} as Holds };
      new Function("module", "require", this.#sources()[key] as string)(module, (id: string) => this.#require(id));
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
