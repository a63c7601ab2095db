import { Ajv2020, type ErrorObject, type ValidateFunction } from "ajv/dist/2020.js";
import { fullFormats } from "ajv-formats/dist/formats.js";
import type { Fault } from "../fault.js";
import type { Contract, Schema } from "../openapi.js";
import { branchesOf, flatten, knownValues, schemaName, schemaRef, shapesOf, typesOf } from "../schemas.js";
import { tagsOf } from "../variants.js";
import { OPEN_ENUM, OPEN_OBJECT, toFaults } from "./faults.js";
import { type Branch, validateUnion } from "./union.js";

/**
 * Validates values against a contract's schemas, compiling each on first use. It closes open objects and open
 * vocabularies, so that drift shows, and reports what only the closing caught as warnings.
 */
export class Validator {
  readonly #contract: Contract;
  readonly #strict: boolean;
  readonly #ajv: Ajv2020;
  readonly #compiled = new WeakMap<Schema, ValidateFunction>();
  readonly #added = new Set<string>();

  /** A value outside an enum breaks a request, but is drift in a response. */
  constructor(contract: Contract, direction: "request" | "response") {
    this.#contract = contract;
    this.#strict = direction === "request";
    this.#ajv = new Ajv2020({
      allErrors: true,
      verbose: true,
      strict: false,
      meta: false,
      validateSchema: false,
      logger: false,
      formats: fullFormats,
      code: { optimize: false },
    });
    this.#ajv.addKeyword({
      keyword: "union",
      errors: true,
      compile: (shapes: () => Schema[]) => this.#union(shapes()),
    });
  }

  validate(schema: Schema, value: unknown): Fault[] {
    let compiled = this.#compiled.get(schema);
    if (!compiled) {
      compiled = this.#ajv.compile(this.#close(schema));
      this.#compiled.set(schema, compiled);
    }
    return compiled(value) ? [] : toFaults(compiled.errors ?? [], this.#strict);
  }

  #close(schema: Schema): Schema {
    const name = schemaName(schema);
    if (name && Object.keys(schema).every((key) => /^(\$ref|description|deprecated|x-quirk)$/.test(key))) {
      return this.#reference(name);
    }
    const flat = flatten(this.#contract, schema);
    // The shapes hide in a function because Ajv would walk them and resolve their references.
    if (branchesOf(flat)) return { union: () => shapesOf(this.#contract, flat) };
    const { properties, items, additionalProperties, discriminator: _, ...closed } = flat;
    if (items) closed.items = this.#close(items);
    if (properties) {
      const entries = Object.entries(properties).map(([key, property]) => [key, this.#close(property)]);
      closed.properties = Object.fromEntries(entries);
    }
    if (typeof additionalProperties === "object") closed.additionalProperties = this.#close(additionalProperties);
    else if (additionalProperties === false) closed.additionalProperties = false;
    else if (properties && !additionalProperties)
      Object.assign(closed, { additionalProperties: false, [OPEN_OBJECT]: true });
    const known = knownValues(flat);
    if (known && !flat.enum) {
      Object.assign(closed, { enum: typesOf(flat).includes("null") ? [...known, null] : known, [OPEN_ENUM]: true });
    }
    return closed;
  }

  #reference(name: string): Schema {
    if (!this.#added.has(name)) {
      this.#added.add(name);
      this.#ajv.addSchema(this.#close(flatten(this.#contract, schemaRef(name))), name);
    }
    return { $ref: name };
  }

  #union(shapes: Schema[]): (value: unknown) => boolean {
    const tags = shapes.map((shape) => tagsOf(this.#contract, shape));
    // A member tells branches apart only if they do not all give it the same values.
    const tellsApart = ([name, values]: [string, unknown[]]): boolean =>
      tags.some((others) => others.some((other) => other[0] === name && String(other[1]) !== String(values)));
    const branches = shapes.map(
      (shape, index): Branch => ({
        shape,
        tags: (tags[index] ?? []).filter(tellsApart).map(([name]) => name),
        validate: (value) => this.validate(shape, value),
      }),
    );
    const keyword: { (value: unknown): boolean; errors?: Partial<ErrorObject>[] } = (value) => {
      const faults = validateUnion(branches, value, this.#strict);
      keyword.errors = [{ keyword: "union", params: { faults } }];
      return faults.length === 0;
    };
    return keyword;
  }
}
