import type { Schema } from "../openapi.js";
import { branchesOf, knownValues, schemaName, typesOf } from "../schemas.js";

/** Marks a closed schema whose `enum` stands for what is known, not for what is allowed. */
export const OPEN_ENUM = "x-open-enum";

const ANNOTATION = /^(x-.*|title|description|deprecated|default|examples?|discriminator)$/;

/** The name of the schema that this one refers to, if it adds no limit of its own. */
export function aliasOf(schema: Schema): string | undefined {
  const isBare = Object.keys(schema).every((key) => /^(\$ref|description|deprecated|x-quirk)$/.test(key));
  return isBare ? schemaName(schema) : undefined;
}

/** Whether a schema has no other inside it. */
export function isScalar(schema: Schema): boolean {
  const { $ref, allOf, properties, items, additionalProperties } = schema;
  return !($ref || allOf || properties || items || additionalProperties !== undefined || branchesOf(schema));
}

/** Whether a shape lists its members and says nothing of others, which are then drift. */
export function isOpenObject(shape: Schema): boolean {
  return shape.properties !== undefined && shape.additionalProperties === undefined;
}

/**
 * Closes a flat shape's members and its vocabulary, so that drift fails validation. `closeInner` gives what stands for
 * each schema inside it.
 */
export function closeShape(shape: Schema, closeInner: (schema: Schema) => Schema): Schema {
  const closed: Schema = Object.fromEntries(Object.entries(shape).filter(([keyword]) => !ANNOTATION.test(keyword)));
  const { properties, items, additionalProperties } = shape;
  if (items) closed.items = closeInner(items);
  if (properties) {
    closed.properties = Object.fromEntries(Object.entries(properties).map(([key, each]) => [key, closeInner(each)]));
  }
  if (typeof additionalProperties === "object") closed.additionalProperties = closeInner(additionalProperties);
  else if (isOpenObject(shape)) closed.additionalProperties = false;
  const known = knownValues(shape);
  if (known && !shape.enum) {
    Object.assign(closed, { enum: typesOf(shape).includes("null") ? [...known, null] : known, [OPEN_ENUM]: true });
  }
  return closed;
}
