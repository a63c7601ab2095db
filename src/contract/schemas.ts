import type { Contract, MaybeRef, Schema } from "./openapi.js";

/** Follows a `$ref` inside the contract. Members beside the `$ref` win over those of its target. */
export function resolve<T extends object>(contract: Contract, value: MaybeRef<T>): T {
  if (!("$ref" in value) || typeof value.$ref !== "string") return value as T;
  const { $ref, ...siblings } = value;
  const steps = $ref.split("/").slice(1);
  const target = steps.reduce<unknown>((parent, key) => (parent as Record<string, unknown>)?.[key], contract);
  if (!target) throw new Error(`The ${contract.info.title} contract has no ${$ref}`);
  return { ...resolve(contract, target as MaybeRef<T>), ...siblings };
}

export function schemaRef(name: string): Schema {
  return { $ref: `#/components/schemas/${name}` };
}

export function schemaName(schema: Schema): string | undefined {
  return schema.$ref?.split("/").at(-1);
}

export function typesOf(schema: Schema): string[] {
  return schema.type === undefined ? [] : [schema.type].flat();
}

export function branchesOf(schema: Schema): Schema[] | undefined {
  return schema.oneOf ?? schema.anyOf;
}

/** The values of an open vocabulary. */
export function knownValues(schema: Schema): (string | number)[] | undefined {
  const known = schema["x-known-values"];
  if (!known || Array.isArray(known)) return known;
  const keys = Object.keys(known);
  return typesOf(schema).includes("string") ? keys : keys.map(Number);
}

/** The only values that a schema allows, if it lists them. */
export function fixedValues(schema: Schema): unknown[] | undefined {
  return "const" in schema ? [schema.const] : schema.enum;
}

export function isFile(schema: Schema): boolean {
  return schema.contentMediaType !== undefined;
}

/**
 * Resolves a schema and folds its `allOf` into it, so that one object holds all its properties. Keywords that stand
 * beside a union move into each of its branches.
 */
export function flatten(contract: Contract, schema: Schema): Schema {
  const { allOf = [], ...own } = resolve(contract, schema);
  const merged = [...allOf.map((part) => flatten(contract, part)), own].reduce(merge);
  const { oneOf, anyOf, ...shared } = merged;
  const branches = oneOf ?? anyOf;
  if (!branches || !(shared.properties || shared.required)) return merged;
  return { anyOf: branches.map((branch) => ({ allOf: [shared, branch] })) };
}

function merge(base: Schema, extra: Schema): Schema {
  const merged = { ...base, ...extra };
  if (base.required && extra.required) merged.required = [...new Set([...base.required, ...extra.required])];
  if (base.properties && extra.properties) {
    merged.properties = { ...base.properties };
    for (const [name, property] of Object.entries(extra.properties)) {
      const inherited = base.properties[name];
      merged.properties[name] = inherited ? { allOf: [inherited, property] } : property;
    }
  }
  return merged;
}

/** Each shape that a schema allows, with nested unions spread out. */
export function shapesOf(contract: Contract, schema: Schema): Schema[] {
  const flat = flatten(contract, schema);
  return branchesOf(flat)?.flatMap((branch) => shapesOf(contract, branch)) ?? [flat];
}

/** The schemas that some shapes give to one member of an object. */
export function memberSchemas(shapes: Schema[], key: string): Schema[] {
  return shapes.flatMap(({ properties = {}, additionalProperties }) => {
    const schema = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    return typeof schema === "object" ? [schema] : [];
  });
}

/** The schemas that some shapes give to the items of a list. */
export function itemSchemas(shapes: Schema[]): Schema[] {
  return shapes.flatMap((shape) => (shape.items ? [shape.items] : []));
}
