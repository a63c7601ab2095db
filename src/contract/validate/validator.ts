import { _, Ajv2020, type CodeKeywordDefinition, type ValidateFunction } from "ajv/dist/2020.js";
import { fullFormats } from "ajv-formats/dist/formats.js";
import type { Fault } from "../fault.js";
import { MAX_FAULTS } from "../limits.js";
import type { Contract, Schema } from "../openapi.js";
import { branchesOf, flatten, shapesOf } from "../schemas.js";
import { aliasOf, closeShape, isOpenObject } from "./close.js";
import { type Check, stray, toFaults } from "./faults.js";
import { unionOf } from "./union.js";

/** Counts the faults that the pieces of one list or object have had. */
interface Tally {
  faults: number;
}

/** Hands the value at one place to a function of ours, and keeps its faults as one error. */
const PIECE: CodeKeywordDefinition = {
  keyword: "piece",
  error: { message: "", params: ({ params }) => _`{faults: ${params.faults}}` },
  code(context) {
    const { gen, data, schema } = context;
    const faults = gen.const("faults", _`${gen.scopeValue("keyword", { ref: schema })}(${data}, this)`);
    context.setParams({ faults });
    context.fail(_`${faults}.length > 0`);
  },
};

/**
 * Validates values against a contract's schemas. It closes open objects and open vocabularies, so that drift shows, and
 * reports what only the closing caught as warnings.
 *
 * Each list, object and union is a piece of its own. So a schema is compiled only when a value reaches it, and the work
 * stops after `MAX_FAULTS`, where Ajv alone would list faults until memory ran out.
 */
export class Validator {
  readonly #contract: Contract;
  readonly #strict: boolean;
  readonly #bySchema = new WeakMap<Schema, Check>();
  readonly #byName = new Map<string, Check>();

  /** A value outside an enum breaks a request, but is drift in a response. */
  constructor(contract: Contract, direction: "request" | "response") {
    this.#contract = contract;
    this.#strict = direction === "request";
  }

  validate(schema: Schema, value: unknown): Fault[] {
    return (this.#bySchema.get(schema) ?? this.#prepare(schema))(value);
  }

  #prepare(schema: Schema): Check {
    const name = aliasOf(schema);
    const check = (name && this.#byName.get(name)) || this.#compile(flatten(this.#contract, schema));
    if (name) this.#byName.set(name, check);
    this.#bySchema.set(schema, check);
    return check;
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
    const compiled = compile(closed);
    return (value) => {
      const tally: Tally = { faults: 0 };
      return compiled.call(tally, value) ? [] : toFaults(compiled.errors ?? [], this.#strict);
    };
  }
}

function isScalar(schema: Schema): boolean {
  const { $ref, allOf, properties, items, additionalProperties } = schema;
  return !($ref || allOf || properties || items || additionalProperties !== undefined || branchesOf(schema));
}

function piece(check: Check): Schema {
  return {
    piece(value: unknown, tally: Tally): Fault[] {
      const faults = tally.faults > MAX_FAULTS ? [] : check(value);
      tally.faults += faults.length;
      return faults;
    },
  };
}

let ajv: Ajv2020 | undefined;

function compile(schema: Schema): ValidateFunction {
  ajv ??= new Ajv2020({
    allErrors: true,
    verbose: true,
    passContext: true,
    strict: false,
    meta: false,
    validateSchema: false,
    logger: false,
    formats: fullFormats,
    keywords: [PIECE],
    code: { optimize: false },
  });
  return ajv.compile(schema);
}
