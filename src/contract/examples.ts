import type { Content, Endpoint } from "./endpoints.js";
import type { Contract, Parameter } from "./openapi.js";
import { flatten, isFile, resolve } from "./schemas.js";

/** A body's examples by name. A request example and the reply to it share a name. */
export function examplesOf(contract: Contract, content: Content | undefined): Record<string, unknown> {
  if (content?.media.example !== undefined) return { default: content.media.example };
  const named = Object.entries(content?.media.examples ?? {});
  return Object.fromEntries(named.map(([name, example]) => [name, resolve(contract, example).value]));
}

/** The example values of an endpoint's parameters in one location. */
export function parameterExamples(endpoint: Endpoint, location: Parameter["in"]): Record<string, unknown> {
  const shown = endpoint.parameters.filter((each) => each.in === location && each.example !== undefined);
  return Object.fromEntries(shown.map((each) => [each.name, each.example]));
}

/** The path and query of an endpoint, filled with its example values. */
export function exampleTarget(endpoint: Endpoint): string {
  const ids = parameterExamples(endpoint, "path");
  const path = endpoint.path.replace(/\{([^}]+)\}/g, (_, name: string) => encodeURIComponent(String(ids[name])));
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameterExamples(endpoint, "query"))) {
    const joined = endpoint.parameters.find((each) => each.name === name)?.explode === false;
    for (const item of joined ? [value] : [value].flat()) query.append(name, String(item));
  }
  return query.size > 0 ? `${path}?${query}` : path;
}

/** The members of an endpoint's body that are uploads. Their examples are file names. */
export function fileFields(contract: Contract, { request }: Endpoint): string[] {
  const properties = Object.entries(flatten(contract, request?.media.schema ?? {}).properties ?? {});
  return properties.filter(([, schema]) => isFile(schema)).map(([name]) => name);
}
