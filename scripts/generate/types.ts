import openapiTS, { astToString, type OpenAPI3 } from "openapi-typescript";
import ts from "typescript";
import type { Contract, Parameter, Schema } from "../../src/contract/openapi.js";
import { isFile, knownValues, resolve, typesOf } from "../../src/contract/schemas.js";
import { walk, withKnownValues } from "../lib/annotate.js";
import { HEADER } from "./source.js";

/** The source of `types.ts`: what openapi-typescript makes of a contract, as a caller sees it. */
export async function typesSource(original: Contract): Promise<string> {
  const contract = withKnownValues(original);
  // Webhooks are typed through their schemas, and nobody calls them.
  delete contract.webhooks;
  walk(contract, (node) => adaptForCallers(original, node));
  const nodes = await openapiTS(contract as unknown as OpenAPI3, {
    defaultNonNullable: false,
    silent: true,
    transform(schema) {
      const text = specialType(schema as Schema);
      return text === undefined ? undefined : ts.factory.createTypeReferenceNode(text);
    },
  });
  return HEADER + nodes.map((node) => bindOpenTypes(astToString(node))).join("");
}

/**
 * An open vocabulary ends in `string & {}`, which keeps an editor from folding its known values into `string`. But
 * openapi-fetch takes that for an object and maps it into nonsense. So `components` has it as a parameter, and the
 * paths that openapi-fetch reads pass the plain type.
 */
function bindOpenTypes(declaration: string): string {
  if (!declaration.startsWith("export interface components")) {
    return declaration
      .replaceAll("components[", "components<string, number>[")
      .replace(/\bOther(String|Number)\b/g, (_, type) => type.toLowerCase());
  }
  return declaration
    .replace("components", "components<OtherString = string & {}, OtherNumber = number & {}>")
    .replaceAll("components[", "components<OtherString, OtherNumber>[");
}

function adaptForCallers(contract: Contract, node: Schema): void {
  delete node.example;
  delete node.examples;
  if (Array.isArray(node.parameters)) {
    node.parameters = node.parameters.filter((each) => !resolve<Parameter>(contract, each)["x-set-by-client"]);
  }
  if (node["x-free-form"] && typesOf(node).includes("object")) node.additionalProperties ??= true;
  if (Array.isArray(node["x-typed-as"])) node.type = node["x-typed-as"];
  node.anyOf &&= node.anyOf.filter((branch) => !branch["x-untyped"]);
  // `[]` stands for an object with no members, and reads like one. Left in the union, it would make each read an error.
  const shapes = node.anyOf?.map((branch) => resolve<Schema>(contract, branch));
  if (node.anyOf && shapes?.some((shape) => typesOf(shape).includes("object") && !shape.required)) {
    node.anyOf = node.anyOf.filter((_, index) => shapes[index]?.maxItems !== 0);
  }
}

function specialType(schema: Schema): string | undefined {
  if (isFile(schema)) return "Blob";
  const known = knownValues(schema);
  if (!known) return undefined;
  const open = typesOf(schema).map((type) =>
    type === "null" ? type : type === "string" ? "OtherString" : "OtherNumber",
  );
  return `(${[...known.map((value) => JSON.stringify(value)), ...open].join(" | ")})`;
}
