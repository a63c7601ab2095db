import { type Endpoint, pathParameters } from "../../src/contract/endpoints.js";
import { examplesOf, fileFields, parameterExamples } from "../../src/contract/examples.js";
import type { Contract } from "../../src/contract/openapi.js";
import type { Provider } from "../../src/contract/providers.js";
import { flatten } from "../../src/contract/schemas.js";
import { isRecord } from "../../src/runtime/json.js";
import { SETUPS } from "./sample-setup.js";

/** The width of the site's code panel. */
const WIDTH = 60;

/** A program that calls an operation with its example values. */
export function callSample(provider: Provider, contract: Contract, operation: Endpoint, example = "default"): string {
  const { variable, factory, options } = SETUPS[provider];
  const query = parameterExamples(operation, "query");
  const hasQuery = Object.keys(query).length > 0;
  const body = examplesOf(contract, operation.request)[example];
  const params = operation.request ? [body, ...(hasQuery ? [{ query }] : [])] : hasQuery ? [query] : [];
  const values = [...pathParameters(operation).map((parameter) => parameter.example), ...params];
  const isPaged = operation.spec["x-pagination"] !== undefined;
  const opening = `${isPaged ? "const list =" : operation.success.content ? "const reply = await" : "await"} ${variable}.${operation.id}`;
  const args = (indent: string): string[] =>
    values.map((value) => literal(value, indent, fileFields(contract, operation)));
  const compact = `${opening}(${args("").join(", ")});`;
  const call = fits(compact) ? compact : `${opening}(${onLines(args("  "))});`;
  const setup = `const ${variable} = ${factory}({ ${options} });`;
  return [
    `import { ${factory} } from "commerce-contracts/${provider}";`,
    fits(setup) ? setup : `const ${variable} = ${factory}({${onLines(options.split(", "))}});`,
    isPaged ? `${call}\nfor await (const item of list) console.log(item);` : call,
  ].join("\n\n");
}

function fits(code: string): boolean {
  return code.search(/\n|$/) <= WIDTH;
}

function onLines(items: string[], indent = ""): string {
  return items.length === 0 ? "" : `\n${items.map((item) => `${indent}  ${item},\n`).join("")}${indent}`;
}

/** A handler that verifies a webhook and narrows to its event. */
export function webhookSample(provider: Provider, contract: Contract, webhook: Endpoint): string {
  const { field = "", beside = "" } = contract["x-events"] ?? {};
  const { properties = {}, required = [] } = flatten(contract, webhook.request?.media.schema ?? {});
  const name = properties[field] && flatten(contract, properties[field]).const;
  const test = name
    ? `event.${field} === ${JSON.stringify(name)}`
    : required.map((member) => `"${member}" in event`).join(" && ");
  return `import { verifyWebhook } from "commerce-contracts/${provider}";

const { event } = await verifyWebhook(request, { ${SETUPS[provider].webhookOptions} });

if (${test}) {
  console.log(event${properties[beside] ? `.${beside}` : ""});
}`;
}

/** A JSON value as TypeScript, on one line if it is short. `files` names the members that are uploads. */
function literal(value: unknown, indent: string, files: string[] = []): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const members = Object.entries(value).map(([key, item]) => {
    if (!isRecord(value)) return literal(item, inner);
    const text = files.includes(key) ? `new File([bytes], ${JSON.stringify(item)}, { type })` : literal(item, inner);
    return `${/^[A-Za-z_]\w*$/.test(key) ? key : JSON.stringify(key)}: ${text}`;
  });
  const line = isRecord(value) ? `{ ${members.join(", ")} }`.replace("{  }", "{}") : `[${members.join(", ")}]`;
  if (line.length + indent.length < WIDTH - 16) return line;
  return `${line[0]}${onLines(members, indent)}${line.at(-1)}`;
}
