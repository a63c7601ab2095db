import { type Endpoint, operationsOf, queryParameters } from "../../src/contract/endpoints.js";
import type { Contract, Environment, Schema, Server } from "../../src/contract/openapi.js";
import { branchesOf, resolve } from "../../src/contract/schemas.js";
import { type Operation, usualOperation } from "../../src/runtime/operation.js";
import { failureRows, finalValuesOf } from "./failures.js";
import { HEADER } from "./source.js";

/** The source of `operations.ts`: what the runtime needs to know of each operation and failure, and the provider's origins. */
export function operationsSource(contract: Contract): string {
  const endpoints = operationsOf(contract);
  const token = endpoints.find(({ spec, path }) => spec.servers && path.includes("/token"));
  if (!token?.spec.servers) throw new Error(`${contract.info.title} needs a token operation with its own servers`);
  const origin = (servers: Server[] = [], environment: Environment): string | undefined =>
    servers.find((server) => server["x-environments"].includes(environment))?.url;
  const origins = (environment: Environment): string =>
    JSON.stringify({ api: origin(contract.servers, environment), token: origin(token.spec.servers, environment) });
  const resources = [...byResource(endpoints)].map(
    ([resource, members]) =>
      `  ${resource}: {\n${members.map((member) => `    ${row(contract, member)},\n`).join("")}  },\n`,
  );

  return `${HEADER}import type { FailureRow } from "../../src/runtime/meaning.js";
import { expand, type Operation } from "../../src/runtime/operation.js";
import type { Servers } from "../../src/runtime/servers.js";

export const servers: Servers = {
  sandbox: ${origins("sandbox")},
  production: ${origins("production")},
};

export const operations: Operation[] = expand({
${resources.join("")}});

export const tokenOperation = operations.find(({ id }) => id === "${token.id}") as Operation;

export const failures: FailureRow[] = [
${failureRows(contract)
  .map((each) => `  ${JSON.stringify(each)},\n`)
  .join("")}];
${finalValuesOf(contract)}`;
}

/** Operations by the first half of their id. */
export function byResource(operations: Endpoint[]): Map<string, Endpoint[]> {
  const resources = new Map<string, Endpoint[]>();
  for (const operation of operations) {
    const [resource = ""] = operation.id.split(".");
    resources.set(resource, [...(resources.get(resource) ?? []), operation]);
  }
  return resources;
}

function row(contract: Contract, endpoint: Endpoint): string {
  const { id, method, path } = endpoint;
  const usual = new Map(Object.entries(usualOperation(id, method, path)));
  const differences = Object.entries(toOperation(contract, endpoint))
    .filter(([name, value]) => value !== usual.get(name))
    .map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  return `${id.split(".")[1]}: ["${method} ${path}"${differences.length > 0 ? `, { ${differences.join(", ")} }` : ""}]`;
}

export function replyKind({ success }: Endpoint): Operation["reply"] {
  const type = success.content?.type;
  if (!type) return "none";
  if (type.includes("json")) return undefined;
  return type.startsWith("text/") ? "text" : "binary";
}

function toOperation(contract: Contract, endpoint: Endpoint): Operation {
  const { id, method, path, spec, request } = endpoint;
  const joined = queryParameters(endpoint).filter((parameter) => parameter.explode === false);
  return {
    id,
    method,
    path,
    retry: spec["x-retry"] ?? "never",
    keyHeader: spec["x-idempotency-header"]?.toLowerCase(),
    readOnly: spec["x-read-only"],
    previews: request && previewsOf(contract, request.media.schema),
    body:
      request &&
      (request.type.includes("json") ? "json" : request.type.startsWith("multipart/") ? "multipart" : "form"),
    reply: replyKind(endpoint),
    tokenService: spec.servers && true,
    scheme: Object.keys(spec.security?.[0] ?? {})[0],
    joined: joined.length > 0 ? joined.map(({ name }) => name) : undefined,
    paging: spec["x-pagination"],
    recovery: spec["x-recovery"],
  };
}

/**
 * The requests that change nothing. `x-read-only` on a schema is either `true`, and then the schema's one required
 * constant tells it from the others, or that member with its value.
 */
function previewsOf(contract: Contract, request: Schema): Operation["previews"] {
  const root = resolve<Schema>(contract, request);
  const pairs = (branchesOf(root) ?? [root]).flatMap((branch): [string, unknown][] => {
    const { "x-read-only": mark, required = [], properties = {} } = resolve<Schema>(contract, branch);
    if (mark !== true) return Object.entries(mark ?? {});
    return required.flatMap((name) => (properties[name]?.const ? [[name, properties[name].const]] : []));
  });
  const [member, ...others] = new Set(pairs.map(([name]) => name));
  if (others.length > 0) throw new Error(`One member must tell the previews apart, not ${member} and ${others}`);
  return member === undefined ? undefined : { member, values: pairs.map(([, value]) => String(value)) };
}
