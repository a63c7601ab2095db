import { _, type CodeKeywordDefinition } from "ajv/dist/2020.js";
import standalone from "ajv/dist/standalone/index.js";
import { contentOf, operationsOf, webhooksOf } from "../../src/contract/endpoints.js";
import type { Contract, Schema } from "../../src/contract/openapi.js";
import { branchesOf, flatten } from "../../src/contract/schemas.js";
import { closeShape, isScalar } from "../../src/contract/validate/close.js";
import { newAjv } from "../../src/contract/validate/pieces.js";
import { type Direction, keyOf } from "../../src/contract/validate/prebuilt.js";

/** Leaves a value to the validator that has this key. */
const HOLDS: CodeKeywordDefinition = {
  keyword: "holds",
  code(context) {
    const key: string = context.schema;
    const holds = context.gen.scopeValue("func", { key, ref: key, code: _`require(${key})` });
    context.pass(_`${holds}(${context.data})`);
  },
};

/** Applies a schema with no code for its errors, which would be most of the code. */
const QUIETLY: CodeKeywordDefinition = {
  keyword: "quietly",
  code(context) {
    context.subschema({ keyword: "quietly", createErrors: false }, context.gen.name("valid"));
  },
};

/** The code of a validator for each message and parameter, and for each list, object and union inside them. */
export function validatorsOf(contract: Contract, direction: Direction): Record<string, string> {
  const formats = _`require("ajv-formats/dist/formats").fullFormats`;
  const ajv = newAjv({ messages: false, keywords: [HOLDS, QUIETLY], code: { source: true, formats } });
  const sources: Record<string, string> = {};
  // Schemas that differ only in their words share the validator of the first.
  const firstWithForm = new Map<string, string>();
  const sharedKeys = new Map<string, string>();
  const closeInner = (inner: Schema): Schema =>
    isScalar(inner) ? closeShape(inner, closeInner) : { holds: add(inner) };
  const add = (schema: Schema): string => {
    const key = keyOf(schema);
    const known = sharedKeys.get(key);
    if (known) return known;
    // A schema can lie inside itself.
    sharedKeys.set(key, key);
    const shape = flatten(contract, schema);
    const branches = branchesOf(shape);
    const closed = branches ? { anyOf: branches.map(closeInner) } : closeShape(shape, closeInner);
    const form = JSON.stringify(closed);
    const first = firstWithForm.get(form) ?? key;
    firstWithForm.set(form, first);
    sharedKeys.set(key, first);
    sources[key] =
      first === key
        ? standalone.default(ajv, ajv.compile({ quietly: closed }))
        : `module.exports = require(${JSON.stringify(first)});`;
    return first;
  };
  for (const schema of messageSchemas(contract, direction)) add(schema);
  return sources;
}

/** A webhook comes from the provider, so it counts as a response. */
function messageSchemas(contract: Contract, direction: Direction): Schema[] {
  const operations = operationsOf(contract);
  const contents =
    direction === "request"
      ? operations.map(({ request }) => request)
      : [
          ...operations.flatMap(({ responses }) => Object.values(responses).map(contentOf)),
          ...webhooksOf(contract).map(({ request }) => request),
        ];
  const parameters = direction === "request" ? operations.flatMap((operation) => operation.parameters) : [];
  return [
    ...contents.flatMap((content) => (content ? [content.media.schema] : [])),
    ...parameters.map(({ schema }) => schema),
  ];
}
