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
  /** Beside a `$ref`: fields that this one place can lack, though the target's `x-api` requires them. */
  optional?: string[];
  /** Beside a `$ref`: the name of the form in this one place. Without it, the form is written inline. */
  name?: string;
}

/**
 * A hand-written schema such as `Order` is wide enough for each form that the entity takes, in webhooks too. This adds
 * its form in the API's replies, `ApiOrder`, and makes the operations answer with that. A schema gets such a form if
 * it or anything inside it has `x-api` or `x-webhook-only`.
 */
export function withApiForms(original: Contract): Contract {
  const contract = structuredClone(original);
  const forms = new ApiForms(original);
  for (const { responses } of operationsOf(contract)) {
    const successes = Object.entries(responses).filter(([status]) => status.startsWith("2"));
    for (const media of successes.flatMap(([, { content = {} }]) => Object.values(content))) {
      media.schema = forms.of(media.schema);
    }
  }
  walk(contract, (schema) => {
    if (schema["x-reply"]) schema["x-reply"] = schemaName(forms.of(schemaRef(schema["x-reply"])));
    delete schema["x-api"];
  });
  contract.components = { ...contract.components, schemas: { ...contract.components?.schemas, ...forms.named } };
  return contract;
}

class ApiForms {
  readonly named: Record<string, Schema> = {};
  readonly #contract: Contract;

  constructor(contract: Contract) {
    this.#contract = contract;
  }

  of(schema: Schema): Schema {
    const { "x-api": differences, ...own } = schema as Schema & { "x-api"?: Differences };
    const target = schemaName(own);
    const form = target ? this.#ofReference(target, own, differences) : this.#apply(this.#ofParts(own), differences);
    // The field stays, so that a program that reads it compiles, but editors strike it out and list it last.
    return form["x-webhook-only"] ? { ...form, deprecated: true } : form;
  }

  #ofReference(target: string, { $ref, ...siblings }: Schema, differences: Differences | undefined): Schema {
    const wide = resolve<Schema>(this.#contract, { $ref });
    const { name = target, ...here } = differences ?? {};
    const form = this.#apply(this.of(wide), here);
    if (differences && !differences.name) return { ...form, ...siblings };
    if (isDeepStrictEqual(form, wide)) return { $ref, ...siblings };
    return { ...this.#register(`Api${name}`, { ...form, "x-narrows": $ref }), ...siblings };
  }

  #register(name: string, form: Schema): Schema {
    const taken = this.#contract.components?.schemas?.[name] ?? this.named[name];
    if (taken && !isDeepStrictEqual(taken, form)) throw new Error(`Two different schemas would be named ${name}`);
    this.named[name] = form;
    return schemaRef(name);
  }

  #ofParts(schema: Schema): Schema {
    const form = { ...schema };
    const { properties, items, additionalProperties } = schema;
    if (properties) {
      form.properties = Object.fromEntries(Object.entries(properties).map(([key, each]) => [key, this.of(each)]));
    }
    if (items) form.items = this.of(items);
    if (typeof additionalProperties === "object") form.additionalProperties = this.of(additionalProperties);
    for (const keyword of ["allOf", "anyOf", "oneOf"] as const) {
      if (schema[keyword]) form[keyword] = schema[keyword].map((part) => this.of(part));
    }
    return form;
  }

  #apply(schema: Schema, { required = [], optional = [], type, ...keywords }: Differences = {}): Schema {
    const form = { ...(type ? this.#keepTypes(schema, [type].flat()) : schema), ...keywords };
    const fields = [...required, ...optional];
    if (fields.length === 0) return form;
    const strays = fields.filter((field) => !schema.properties?.[field]);
    if (strays.length > 0) throw new Error(`x-api names ${strays.join(", ")}, which "${schema.description}" lacks`);
    const all = new Set([...(schema.required ?? []), ...required]);
    return { ...form, required: [...all].filter((field) => !optional.includes(field)) };
  }

  #keepTypes({ anyOf, ...schema }: Schema, types: string[]): Schema {
    const typesIn = (branch: Schema): string[] =>
      typesOf(flatten({ ...this.#contract, components: { schemas: this.#schemas() } }, branch));
    const allowed = anyOf?.flatMap(typesIn) ?? typesOf(schema);
    const strays = types.filter((type) => !allowed.includes(type));
    if (strays.length > 0) throw new Error(`x-api cannot widen "${schema.description}" to ${strays.join(", ")}`);
    if (!anyOf) return { ...schema, type: types.length === 1 ? types[0] : types };
    const kept = anyOf.filter((branch) => typesIn(branch).some((type) => types.includes(type)));
    return kept.length === 1 ? { ...kept[0], ...schema } : { ...schema, anyOf: kept };
  }

  #schemas(): Record<string, Schema> {
    return { ...this.#contract.components?.schemas, ...this.named };
  }
}
