import { jsonOf, readBody } from "../contract/body.js";
import { queryValues, type RoutedRequest } from "../contract/request.js";
import { exampleFor } from "./example.js";
import type { Sent } from "./relay.js";

/**
 * A request in the plain spelling of the contract, which is the only one that Prism knows: JSON for a form, `500` for
 * `"500"`, and nothing for a field that is unset. `value` is its body as the provider reads it.
 */
export function plainRequest(routed: RoutedRequest, sent: Sent, value: unknown): Sent {
  // Prism would answer every kind of request with the first example, where a preview should get a preview back.
  const example = exampleFor(routed.catalog.contract, routed.endpoint, value);
  const headers = { ...(example && { prefer: `example=${example}` }), ...sent.headers };
  const plain = { ...sent, headers, path: `/${routed.segments.join("/")}${plainQuery(routed)}` };
  if (typeof value !== "object" || routed.endpoint.request?.type !== "application/json") return plain;

  const { "content-encoding": _, ...kept } = headers;
  // JSON keeps the type that it came with, since a wrong one is a fault that Prism finds.
  const isJson = jsonOf(readBody(sent)) !== undefined;
  const body = Buffer.from(JSON.stringify(value));
  return { ...plain, headers: isJson ? kept : { ...kept, "content-type": "application/json" }, body };
}

function plainQuery(routed: RoutedRequest): string {
  const query = new URLSearchParams();
  for (const [name, value] of queryValues(routed)) {
    const isJoined = routed.endpoint.parameters.some((each) => each.name === name && each.explode === false);
    for (const item of isJoined ? [value] : [value].flat()) query.append(name, String(item));
  }
  return query.size > 0 ? `?${query}` : "";
}
