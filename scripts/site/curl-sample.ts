import type { Endpoint } from "../../src/contract/endpoints.js";
import { examplesOf, exampleTarget, fileFields } from "../../src/contract/examples.js";
import type { Contract } from "../../src/contract/openapi.js";
import { canonicalJson } from "../../src/providers/revenue-monster/canonical-json.js";
import type { Reference } from "./pages.js";
import { SETUPS } from "./sample-setup.js";

/** A curl command that calls an operation in the sandbox with its example values. */
export function curlSample(reference: Reference, contract: Contract, operation: Endpoint): string {
  const { method, spec, parameters } = operation;
  const servers = spec.servers ?? contract.servers;
  const server = servers.length > 1 ? servers.find((each) => each["x-environments"].includes("sandbox")) : servers[0];
  const [scheme = ""] = Object.keys((spec.security ?? contract.security)?.[0] ?? {});
  const keys = parameters.filter(
    ({ in: place, required, name }) => place === "header" && (required || name === spec["x-idempotency-header"]),
  );
  const lines = [
    `curl -X ${method} ${quote(server?.url + exampleTarget(operation))}`,
    ...(reference === "emulator" ? [] : (SETUPS[reference].curl[scheme] ?? [])),
    ...keys.map(({ name }) => `-H "${name}: $(uuidgen)"`),
    ...bodyArguments(reference, contract, operation),
  ];
  return [...new Set(lines)].join(" \\\n  ");
}

function bodyArguments(reference: Reference, contract: Contract, operation: Endpoint): string[] {
  const { request } = operation;
  const body = examplesOf(contract, request).default;
  if (!request) return [];
  if (request.type.includes("json")) {
    // Revenue Monster's signature is over the canonical form.
    const json =
      reference === "revenue-monster" ? canonicalJson(body) : JSON.stringify(body, null, 2).replaceAll("\n", "\n  ");
    return ["-H 'Content-Type: application/json'", `-d ${quote(json)}`];
  }
  const textFlag = request.type.startsWith("multipart/") ? "--form-string" : "--data-urlencode";
  const files = fileFields(contract, operation);
  return Object.entries(body as object).map(([name, value]) =>
    files.includes(name) ? `-F ${quote(`${name}=@${value}`)}` : `${textFlag} ${quote(`${name}=${value}`)}`,
  );
}

function quote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
