import type { Endpoint } from "../contract/endpoints.js";
import { examplesOf } from "../contract/examples.js";
import type { Contract } from "../contract/openapi.js";
import { shapesOf } from "../contract/schemas.js";
import { hasTags, tagsOf } from "../contract/variants.js";

/** The name of the reply example whose request example is of the same kind as this body. */
export function exampleFor(contract: Contract, operation: Endpoint, body: unknown): string | undefined {
  const kinds = operation.request ? shapesOf(contract, operation.request.media.schema) : [];
  const tags = kinds.map((shape) => tagsOf(contract, shape)).find((each) => each.length > 0 && hasTags(each, body));
  if (!tags || kinds.length < 2) return undefined;
  const replies = examplesOf(contract, operation.success.content);
  return Object.entries(examplesOf(contract, operation.request)).find(
    ([name, value]) => name in replies && hasTags(tags, value),
  )?.[0];
}
