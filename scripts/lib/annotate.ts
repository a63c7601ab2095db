import type { Contract, Schema } from "../../src/contract/openapi.js";
import { resolve } from "../../src/contract/schemas.js";
import { isRecord } from "../../src/runtime/json.js";

/** Calls `visit` on each object in a contract, parents first. It does not enter examples. */
export function walk(node: unknown, visit: (node: Schema, path: string[]) => void, path: string[] = []): void {
  if (typeof node !== "object" || node === null) return;
  const holdsNames = path.at(-1) === "properties" && path.at(-2) !== "properties";
  if (isRecord(node) && !holdsNames) visit(node, path);
  for (const [key, child] of Object.entries(node)) {
    if (holdsNames || !/^(examples?|x-.*)$/.test(key)) walk(child, visit, [...path, key]);
  }
}

/** A copy of a contract whose descriptions list the known values, for tools that do not read `x-known-values`. */
export function withKnownValues(original: Contract): Contract {
  const contract = structuredClone(original);
  walk(contract, (schema) => {
    // A reference to a vocabulary gets its list too, because an editor shows the description of the field.
    const { description, "x-known-values": known } = schema.$ref ? resolve<Schema>(original, schema) : schema;
    if (known) schema.description = `${description ?? ""}\n\n${listValues(known)}`.trim();
  });
  return contract;
}

/** Takes the fields that only webhooks have out of the API's replies, for readers. The webhooks keep them. */
export function hideWebhookOnlyFields(contract: Contract): void {
  const replies = Object.values(contract.components?.schemas ?? {}).filter((schema) => schema["x-narrows"]);
  walk(replies, ({ properties = {} }) => {
    for (const [name, property] of Object.entries(properties)) if (property["x-webhook-only"]) delete properties[name];
  });
}

function listValues(known: NonNullable<Schema["x-known-values"]>): string {
  const code = (value: string | number): string => (value === "" ? '`""`' : `\`${value}\``);
  if (Array.isArray(known)) return `Known values: ${known.map(code).join(", ")}.`;
  return ["Known values:", ...Object.entries(known).map(([value, meaning]) => `- ${code(value)}: ${meaning}`)].join(
    "\n",
  );
}
