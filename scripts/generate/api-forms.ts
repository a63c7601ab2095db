import { isDeepStrictEqual } from "node:util";
import { operationsOf } from "../../src/contract/endpoints.js";
import type { Contract, Schema } from "../../src/contract/openapi.js";
import { flatten, resolve, schemaName, schemaRef, typesOf } from "../../src/contract/schemas.js";
import { walk } from "../lib/annotate.js";

/** A schema's `x-api`: how it differs in the API's replies. Any other keyword replaces the schema's own. */
interface Differences extends Schema {
  /** Fields that always come, beside those that the schema requires. */
  required?: string[];
  /** The types that remain. Of a union, the branches of these types remain. */
  type?: string | string[];
  /** For an entity that some replies give otherwise: each such form, by name. */
  forms?: Record<string, Form>;
  /** Beside a `$ref`: the form that the target takes in this place. */
  form?: string;
}

/** How one form of an entity differs from the entity's usual form in replies. */
interface Form {
  required?: string[];
  optional?: string[];
  /** The `x-api` of some of its fields. */
  fields?: Record<string, Differences>;
}

/**
 * A hand-written schema such as `Order` is wide enough for each form that the entity takes, in webhooks too. This adds
 * its form in the API's replies, `ApiOrder`, and makes the operations answer with that. A schema gets such a form if
 * it or anything inside it has `x-api` or `x-webhook-only`.
 */
export function addApiForms(contract: Contract): void {
  const narrower = new Narrower(contract);
  for (const { responses } of operationsOf(contract)) {
    const successes = Object.entries(responses).filter(([status]) => status.startsWith("2"));
    for (const media of successes.flatMap(([, { content = {} }]) => Object.values(content))) {
      media.schema = narrower.narrow(media.schema);
    }
  }
  walk(contract, (schema) => {
    if (schema["x-reply"]) schema["x-reply"] = schemaName(narrower.narrow(schemaRef(schema["x-reply"])));
  });
  walk(contract, (schema) => delete schema["x-api"]);
}

const differencesOf = (schema: Schema): Differences | undefined => schema["x-api"] as Differences | undefined;

/** Makes the API's form of a schema, and adds the named schemas that it needs to the contract. */
class Narrower {
  readonly #contract: Contract;

  constructor(contract: Contract) {
    this.#contract = contract;
  }

  narrow(schema: Schema): Schema {
    const { "x-api": _, ...own } = schema;
    const { form, forms: _forms, ...differences } = differencesOf(schema) ?? {};
    const narrowed = own.$ref ? this.#reference(own, form) : this.#parts(own);
    const result = Object.keys(differences).length > 0 ? this.#apply(narrowed, differences) : narrowed;
    // The field stays, so that a program that reads it compiles, but editors strike it out and list it last.
    return result["x-webhook-only"] ? { ...result, deprecated: true } : result;
  }

  #reference(reference: Schema, formName: string | undefined): Schema {
    const wide = resolve<Schema>(this.#contract, { $ref: reference.$ref });
    const narrowed = formName ? this.#form(wide, formName) : this.narrow(wide);
    if (isDeepStrictEqual(narrowed, wide)) return reference;
    const name = `Api${formName ?? schemaName(reference)}`;
    const schemas = this.#contract.components?.schemas ?? {};
    if (schemas[name] && schemas[name]["x-narrows"] !== reference.$ref) {
      throw new Error(`Two different schemas would be named ${name}`);
    }
    schemas[name] = { ...narrowed, "x-narrows": reference.$ref };
    return { ...reference, ...schemaRef(name) };
  }

  #form(wide: Schema, name: string): Schema {
    const form = differencesOf(wide)?.forms?.[name];
    if (!form) throw new Error(`x-api asks for the form ${name}, which "${wide.description}" lacks`);
    const { required = [], optional = [], fields = {} } = form;
    this.#assertFields(wide, [...required, ...optional, ...Object.keys(fields)]);
    const properties = { ...wide.properties };
    for (const [key, differences] of Object.entries(fields)) {
      properties[key] = { ...properties[key], "x-api": differences };
    }
    const usual = this.narrow({ ...wide, properties });
    return { ...usual, required: [...(usual.required ?? []), ...required].filter((key) => !optional.includes(key)) };
  }

  #parts(schema: Schema): Schema {
    const narrowed = { ...schema };
    const { properties, items, additionalProperties } = schema;
    if (properties) {
      const entries = Object.entries(properties).map(([key, property]) => [key, this.narrow(property)]);
      narrowed.properties = Object.fromEntries(entries);
    }
    if (items) narrowed.items = this.narrow(items);
    if (typeof additionalProperties === "object") narrowed.additionalProperties = this.narrow(additionalProperties);
    for (const keyword of ["allOf", "anyOf", "oneOf"] as const) {
      if (schema[keyword]) narrowed[keyword] = schema[keyword].map((part) => this.narrow(part));
    }
    return narrowed;
  }

  #apply(original: Schema, { required, type, ...keywords }: Differences): Schema {
    const schema = resolve(this.#contract, original);
    const result = { ...(type ? this.#keepTypes(schema, [type].flat()) : schema), ...keywords };
    if (!required) return result;
    this.#assertFields(schema, required);
    return { ...result, required: [...new Set([...(schema.required ?? []), ...required])] };
  }

  #keepTypes({ anyOf, ...schema }: Schema, types: string[]): Schema {
    const typesIn = (branch: Schema): string[] => typesOf(flatten(this.#contract, branch));
    const allowed = anyOf?.flatMap(typesIn) ?? typesOf(schema);
    const strays = types.filter((type) => !allowed.includes(type));
    if (strays.length > 0) throw new Error(`x-api cannot widen "${schema.description}" to ${strays.join(", ")}`);
    if (!anyOf) return { ...schema, type: types.length === 1 ? types[0] : types };
    const kept = anyOf.filter((branch) => typesIn(branch).some((type) => types.includes(type)));
    return kept.length === 1 ? { ...kept[0], ...schema } : { ...schema, anyOf: kept };
  }

  #assertFields(schema: Schema, names: string[]): void {
    const strays = names.filter((name) => !flatten(this.#contract, schema).properties?.[name]);
    if (strays.length > 0) throw new Error(`x-api names ${strays.join(", ")}, which "${schema.description}" lacks`);
  }
}
