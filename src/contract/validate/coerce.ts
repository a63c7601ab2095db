import { isRecord, valueAt } from "../../runtime/json.js";
import type { Contract, Schema } from "../openapi.js";
import { itemSchemas, memberSchemas, shapesOf, typesOf } from "../schemas.js";

/** Queries and forms hold only text. This gives each value the type that its schema asks for, where the text allows. */
export function coerce(contract: Contract, schemas: Schema[], value: unknown): unknown {
  const shapes = schemas.flatMap((schema) => shapesOf(contract, schema));
  const types = shapes.flatMap(typesOf);
  if (types.includes("array") && (!types.includes(isRecord(value) ? "object" : "string") || Array.isArray(value))) {
    const items = itemSchemas(shapes);
    return (isRecord(value) ? Object.values(value) : [value].flat()).map((item) => coerce(contract, items, item));
  }
  if (isRecord(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, coerce(contract, memberSchemas(shapes, key), item)]),
    );
  }
  if (typeof value !== "string" || types.includes("string")) return value;
  if ((types.includes("integer") || types.includes("number")) && /^-?\d+(\.\d+)?$/.test(value)) return Number(value);
  if (types.includes("boolean") && /^(true|false|1|0)$/i.test(value)) return /^(true|1)$/i.test(value);
  return value;
}

const MAX_FORM_DEPTH = 32;

/** Parses a form whose keys nest with brackets, as in `notes[plan]=gold`. Lists come back as objects with numbered keys. */
export function parseForm(text: string): Record<string, unknown> {
  const form: Record<string, unknown> = Object.create(null);
  for (const [name, value] of new URLSearchParams(text)) {
    const steps = name.replaceAll("]", "").split("[", MAX_FORM_DEPTH);
    let parent = form;
    for (const [index, step] of steps.entries()) {
      // In `items[][name]`, an item goes on until one of its keys comes again.
      const count = step ? 0 : Object.keys(parent).length;
      const last = parent[count - 1];
      const goesOn = isRecord(last) && valueAt(last, steps.slice(index + 1).join(".")) === undefined;
      const key = step || String(goesOn && index < steps.length - 1 ? count - 1 : count);
      if (index === steps.length - 1) parent[key] = value;
      else {
        if (!isRecord(parent[key])) parent[key] = Object.create(null);
        parent = parent[key] as Record<string, unknown>;
      }
    }
  }
  return form;
}
