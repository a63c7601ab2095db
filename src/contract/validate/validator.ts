import type { Fault } from "../fault.js";
import type { Contract, Schema } from "../openapi.js";
import { branchesOf, flatten, shapesOf } from "../schemas.js";
import { aliasOf, closeShape, isOpenObject, isScalar } from "./close.js";
import { type Check, stray } from "./faults.js";
import { compileWithPieces, piece } from "./pieces.js";
import type { Direction, Prebuilt } from "./prebuilt.js";
import { unionOf } from "./union.js";

/**
 * Validates values against a contract's schemas. It closes open objects and open vocabularies, so that drift shows, and
 * reports what only the closing caught as warnings.
 *
 * A value that passes a validator from the build needs nothing more. For any other, Ajv is loaded and compiles the
 * lists, objects and unions that the value reaches, each as a piece of its own.
 */
export class Validator {
  readonly #contract: Contract;
  readonly #strict: boolean;
  readonly #prebuilt: Prebuilt | undefined;
  readonly #bySchema = new WeakMap<Schema, Check>();
  readonly #byName = new Map<string, Check>();

  /** A value outside an enum breaks a request, but is drift in a response. */
  constructor(contract: Contract, direction: Direction, prebuilt?: Prebuilt) {
    this.#contract = contract;
    this.#strict = direction === "request";
    this.#prebuilt = prebuilt;
  }

  validate(schema: Schema, value: unknown): Fault[] {
    return (this.#bySchema.get(schema) ?? this.#prepare(schema))(value);
  }

  #prepare(schema: Schema): Check {
    const name = aliasOf(schema);
    const check = (name && this.#byName.get(name)) || this.#checkOf(schema);
    if (name) this.#byName.set(name, check);
    this.#bySchema.set(schema, check);
    return check;
  }

  #checkOf(schema: Schema): Check {
    const holds = this.#prebuilt?.find(schema);
    let explain: Check | undefined;
    return (value) => {
      if (holds?.(value)) return [];
      explain ??= this.#compile(flatten(this.#contract, schema));
      return explain(value);
    };
  }

  #compile(shape: Schema): Check {
    if (branchesOf(shape)) {
      const shapes = shapesOf(this.#contract, shape);
      return unionOf(this.#contract, shapes, this.#strict, (branch, value) => this.validate(branch, value));
    }
    const closed = closeShape(shape, (inner) => {
      const isRepeated = inner === shape.items || inner === shape.additionalProperties;
      if (isScalar(inner) && !isRepeated) return closeShape(inner, (each) => each);
      return piece((value) => this.validate(inner, value));
    });
    if (closed.additionalProperties === false)
      closed.additionalProperties = piece(() => [stray(isOpenObject(shape) ? "warning" : "error")]);
    return compileWithPieces(closed, this.#strict);
  }
}
