import { type Endpoint, operationsOf, queryParameters } from "../../src/contract/endpoints.js";
import type { Contract, Environment, Server } from "../../src/contract/openapi.js";
import type { Operation } from "../../src/runtime/operation.js";
import { HEADER } from "./source.js";

/** The source of `operations.ts`: what the runtime needs to know of each operation, and the provider's origins. */
export function operationsSource(contract: Contract): string {
  const endpoints = operationsOf(contract);
  const token = endpoints.find(({ spec, path }) => spec.servers && path.includes("/token"));
  if (!token?.spec.servers) throw new Error(`${contract.info.title} needs a token operation with its own servers`);
  const origin = (servers: Server[] = [], environment: Environment): string | undefined =>
    servers.find((server) => server["x-environments"].includes(environment))?.url;
  const origins = (environment: Environment): string =>
    JSON.stringify({ api: origin(contract.servers, environment), token: origin(token.spec.servers, environment) });
  const row = (endpoint: Endpoint): string => JSON.stringify(toOperation(endpoint)).replace(/"(\w+)":/g, "$1:");

  return `${HEADER}import type { Operation } from "../../src/runtime/operation.js";
import type { Servers } from "../../src/runtime/servers.js";

export const servers: Servers = {
  sandbox: ${origins("sandbox")},
  production: ${origins("production")},
};

export const tokenOperation: Operation = ${row(token)};

export const operations: Operation[] = [
${endpoints.map((endpoint) => `  ${endpoint === token ? "tokenOperation" : row(endpoint)},`).join("\n")}
];
`;
}

export function replyKind({ success }: Endpoint): Operation["reply"] {
  const type = success.content?.type;
  if (!type) return "none";
  if (type.includes("json")) return undefined;
  return type.startsWith("text/") ? "text" : "binary";
}

function toOperation(endpoint: Endpoint): Operation {
  const { id, method, path, spec, request } = endpoint;
  const joined = queryParameters(endpoint).filter((parameter) => parameter.explode === false);
  return {
    id,
    method,
    path,
    retry: spec["x-retry"] ?? "never",
    keyHeader: spec["x-idempotency-header"]?.toLowerCase(),
    readOnly: spec["x-read-only"],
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
