import { type Endpoint, operationsOf, queryParameters, webhooksOf } from "../../src/contract/endpoints.js";
import type { Contract, Schema } from "../../src/contract/openapi.js";
import { flatten, schemaName } from "../../src/contract/schemas.js";
import { withKnownValues } from "../lib/annotate.js";
import { pascalCase } from "../lib/names.js";
import { docComment, HEADER } from "./source.js";

export function queryTypeName(operation: Endpoint): string | undefined {
  return queryParameters(operation).length > 0 ? `${pascalCase(operation.id)}Query` : undefined;
}

/** The name of a body's schema. Methods are typed by name, so a body cannot have an inline one. */
export function requireName(endpoint: Endpoint, schema: Schema | undefined): string {
  const name = schema && schemaName(schema);
  if (name) return name;
  throw new Error(`${endpoint.id}: each body's schema must be a $ref to a file in schemas/`);
}

/** The name of the type that takes all that a schema allows. It is the schema's own, unless that one has to stay stricter. */
export function widestName(name: string, schema: Schema): string {
  return schema["x-once-required"] ? `Loose${name}` : name;
}

/** The source of `schemas.ts`: each schema and each query by name, and the union of the webhooks. */
export function schemasSource(contract: Contract): string {
  const schemas = Object.entries(withKnownValues(contract).components?.schemas ?? {});
  const named = schemas.sort(([a], [b]) => (a < b ? -1 : 1)).flatMap(([name, schema]) => aliasesOf(name, schema));
  const queries = operationsOf(contract).flatMap((operation) => {
    const name = queryTypeName(operation);
    const type = `QueryOf<NonNullable<operations["${operation.id}"]["parameters"]["query"]>>`;
    return name ? `/** The query of \`${operation.id}\`. */\nexport type ${name} = ${type};` : [];
  });
  const imports =
    'import type { QueryOf } from "../../src/runtime/options.js";\nimport type { components, operations } from "./types.js";';
  return `${[HEADER + imports, ...named, ...queries, ...webhookUnion(contract)].join("\n\n")}\n`;
}

/** Programs read the fields that a released type required, so that name goes on requiring them. */
function aliasesOf(name: string, schema: Schema): string[] {
  const widest = widestName(name, schema);
  const alias = `${docComment("", schema.description)}export type ${widest} = components["schemas"]["${name}"];`;
  const fields = schema["x-once-required"];
  if (!fields) return [alias];
  const comment = docComment("", `A \`${widest}\` that has ${fields.map((field) => `\`${field}\``).join(" and ")}.`);
  const keys = fields.map((field) => JSON.stringify(field)).join(" | ");
  return [alias, `${comment}export type ${name} = ${widest} & Required<Pick<${widest}, ${keys}>>;`];
}

function webhookUnion(contract: Contract): string[] {
  const field = contract["x-events"]?.field;
  if (!field) return [];
  const members = webhooksOf(contract).map((webhook) => {
    const schema = webhook.request?.media.schema;
    const name = requireName(webhook, schema);
    // A webhook that names no event gets the member all the same, so that the union narrows on it.
    return flatten(contract, schema ?? {}).properties?.[field] ? name : `(${name} & { ${field}?: undefined })`;
  });
  const comment = `/** The body of any webhook. It narrows on \`${field}\`. Expect events that are newer than this list. */`;
  return [`${comment}\nexport type WebhookEvent =\n  | ${[...new Set(members)].join("\n  | ") || "never"};`];
}
