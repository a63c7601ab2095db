import type { Contract, Schema } from "../../src/contract/openapi.js";
import { resolve, typesOf } from "../../src/contract/schemas.js";
import { walk } from "../lib/annotate.js";

/**
 * Lets the fields in each `x-null-if-unset` be null. They are optional fields that were released with no null in their
 * types, where it would now stop programs compiling. So the contract allows it, and the types read it as absence.
 */
export function allowNullIfUnset(contract: Contract): void {
  walk(contract, (schema) => {
    const { properties = {} } = schema;
    const required = [schema, schema["x-api"] as Schema | undefined].flatMap((each) => each?.required ?? []);
    for (const name of (schema["x-null-if-unset"] as string[] | undefined) ?? []) {
      const property = properties[name];
      if (!property || required.includes(name)) {
        throw new Error(`x-null-if-unset names ${name}, which is no optional field of "${schema.description}"`);
      }
      properties[name] = orNull(contract, property);
    }
    delete schema["x-null-if-unset"];
  });
}

function orNull(contract: Contract, property: Schema): Schema {
  const types = typesOf(property);
  if (types.length > 0) return { ...property, type: [...types, "null"], "x-typed-as": types };
  const nothing = { type: "null", "x-untyped": true };
  if (property.anyOf) return { ...property, anyOf: [...property.anyOf, nothing] };
  const { $ref, "x-api": differences, ...siblings } = property;
  const { description } = resolve(contract, property);
  return { ...siblings, description, anyOf: [{ $ref, "x-api": differences }, nothing] };
}
