import { isRecord } from "../runtime/json.js";
import type { Endpoint } from "./endpoints.js";
import type { Contract, Schema } from "./openapi.js";
import { branchesOf, fixedValues, flatten, schemaRef } from "./schemas.js";

/** One kind of request to an operation whose reply depends on what was asked. */
export interface Variant {
  request: Schema;
  reply: Schema;
  /** The members that tell this kind from the others, with the values that they take. */
  tags: [string, unknown[]][];
}

export function variantsOf(contract: Contract, endpoint: Endpoint): Variant[] {
  const branches = endpoint.request && branchesOf(flatten(contract, endpoint.request.media.schema));
  return (branches ?? []).flatMap((request) => {
    const shape = flatten(contract, request);
    const reply = shape["x-reply"];
    return reply ? { request, reply: schemaRef(reply), tags: tagsOf(contract, shape) } : [];
  });
}

/** The required members of an object that allow only listed values. */
export function tagsOf(contract: Contract, shape: Schema): [string, unknown[]][] {
  return (shape.required ?? []).flatMap((name): [string, unknown[]][] => {
    const property = shape.properties?.[name];
    const values = property && fixedValues(flatten(contract, property));
    return values ? [[name, values]] : [];
  });
}

export function hasTags(tags: Variant["tags"], body: unknown): boolean {
  return isRecord(body) && tags.every(([name, values]) => values.includes(body[name]));
}

export function variantFor(variants: Variant[], body: unknown): Variant | undefined {
  return variants.find(({ tags }) => hasTags(tags, body));
}
