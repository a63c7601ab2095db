// Spectral loads its functions as JavaScript, so this file carries its types in comments.

/** @typedef {import("../../src/contract/openapi.js").Schema} Schema */
/** @typedef {(string | number)[]} Path */

const COMBINERS = /** @type {const} */ (["allOf", "anyOf", "oneOf"]);
const LIMITS = ["minLength", "maxLength", "minimum", "maximum", "minItems", "maxProperties", "pattern", "default"];

/** @type {(schema: Schema, type: string) => boolean} */
const allows = (schema, type) => [schema.type].flat().includes(type);

/** @type {Record<string, (schema: Schema) => string | undefined>} */
const CHECKS = {
  typed(schema) {
    if ("nullable" in schema) return 'Write type: [..., "null"] in place of nullable.';
    if (allows(schema, "array") && !schema.items) return "An array needs items.";
    const typed = schema.type ?? schema.$ref ?? schema["x-free-form"] ?? COMBINERS.find((key) => schema[key]);
    return typed ? undefined : "A schema needs a type.";
  },
  described(schema) {
    const bare = Object.entries(schema.properties ?? {}).find(([, value]) => !value.description && !value.$ref);
    return bare && `The property ${bare[0]} needs a description.`;
  },
  specific(schema) {
    if (!allows(schema, "object") || schema.properties || schema["x-free-form"]) return undefined;
    if (COMBINERS.some((key) => schema[key])) return undefined;
    const values = schema.additionalProperties;
    const typedMap = typeof values === "object" && Object.keys(values).length > 0;
    return typedMap || values === false ? undefined : "List this object's properties, or give a reason in x-free-form.";
  },
  strict(schema) {
    if (schema["x-known-values"]) return "A request takes a closed enum, not x-known-values.";
    if (schema.allOf) return "allOf cannot be closed. Share single properties with $ref instead.";
    const open = schema.properties && schema.additionalProperties === undefined;
    return open ? "A request object needs additionalProperties: false." : undefined;
  },
  open(schema) {
    if (schema.additionalProperties === false) return "A response object must allow unknown properties.";
    const limit = LIMITS.find((key) => key in schema) ?? (schema.maxItems ? "maxItems" : undefined);
    return limit && `A response carries no request limit, but this one has ${limit}.`;
  },
};

/** @type {(schema: Schema) => [Path, Schema][]} */
function childrenOf(schema) {
  /** @type {[Path, Schema][]} */
  const children = Object.entries(schema.properties ?? {}).map(([name, child]) => [["properties", name], child]);
  for (const key of COMBINERS) {
    for (const [index, child] of (schema[key] ?? []).entries()) children.push([[key, index], child]);
  }
  // The items of a list that is always empty need no schema.
  if (schema.items && schema.maxItems !== 0) children.push([["items"], schema.items]);
  if (typeof schema.additionalProperties === "object") {
    children.push([["additionalProperties"], schema.additionalProperties]);
  }
  return children;
}

/**
 * Applies one of the checks above to a schema and to each schema inside it.
 * @type {(root: Schema, options: { check: string }, context: { path: Path }) => { message: string, path: Path }[]}
 */
export default function everySchema(root, options, context) {
  /** @type {{ message: string, path: Path }[]} */
  const results = [];
  const seen = new Set();
  /** @type {(schema: Schema, path: Path) => void} */
  const visit = (schema, path) => {
    if (typeof schema !== "object" || schema === null || seen.has(schema)) return;
    seen.add(schema);
    const message = CHECKS[options.check]?.(schema);
    if (message) results.push({ message, path });
    for (const [steps, child] of childrenOf(schema)) visit(child, [...path, ...steps]);
  };
  visit(root, context.path);
  return results;
}
