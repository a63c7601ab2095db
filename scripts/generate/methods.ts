import { type Endpoint, operationsOf, pathParameters, queryParameters } from "../../src/contract/endpoints.js";
import type { Contract, Schema } from "../../src/contract/openapi.js";
import { itemSchemas, memberSchemas, resolve, schemaName, shapesOf } from "../../src/contract/schemas.js";
import { variantsOf } from "../../src/contract/variants.js";
import { camelCase } from "../lib/names.js";
import { retryNote } from "../lib/notes.js";
import { byResource, replyKind } from "./operations.js";
import { queryTypeName, requireName, widestName } from "./schemas.js";
import { docComment, HEADER } from "./source.js";

/** The source of `methods.ts`: the type of each named method. None is generic, so a misspelt field does not compile. */
export function methodsSource(contract: Contract): string {
  const members = [...byResource(operationsOf(contract))].map(([resource, operations]) => {
    const tag = contract.tags?.find(({ name }) => name === operations[0]?.spec.tags[0]);
    const methods = operations.map((operation) => methodSource(contract, operation)).join("\n");
    return `${docComment("  ", tag?.description)}  readonly ${resource}: {\n${methods}  };\n`;
  });
  return `${HEADER}import type { Client } from "openapi-fetch";
import type { CallOptions, NoParams } from "../../src/runtime/options.js";
import type { PagedList } from "../../src/runtime/paged-list.js";
import type * as S from "./schemas.js";
import type { paths } from "./types.js";

export interface Methods {
  /** The openapi-fetch client under the named methods, with the same authentication and retries. */
  readonly http: Client<paths>;

${members.join("\n")}}
`;
}

function methodSource(contract: Contract, operation: Endpoint): string {
  const { id, method, path, spec, request, success } = operation;
  const ids = pathParameters(operation);
  const comment = docComment(
    "    ",
    `${spec.summary}: \`${method} ${path}\``,
    spec.description,
    retryNote(operation),
    [
      ...ids.map(({ name, description }) => `@param ${camelCase(name)} ${description}`),
      `@see ${spec.externalDocs.url}`,
      ...(spec.deprecated ? ["@deprecated The provider no longer lists this operation."] : []),
    ].join("\n"),
  );
  const idList = ids.map(({ name, schema }) => {
    const type = schema.enum?.map((value) => JSON.stringify(value)).join(" | ") ?? "string";
    return `${camelCase(name)}: ${type}`;
  });
  const signature = (body: Schema | undefined, reply: Schema | undefined): string => {
    const list = [...idList, ...trailingParameters(contract, operation, body)].join(", ");
    return `${comment}    ${id.split(".")[1]}(${list}): ${resultType(contract, operation, reply)};\n`;
  };
  const overloads = variantsOf(contract, operation).map((variant) => signature(variant.request, variant.reply));
  return [...overloads, signature(request?.media.schema, success.content?.media.schema)].join("");
}

function trailingParameters(contract: Contract, operation: Endpoint, body: Schema | undefined): string[] {
  const queryName = queryTypeName(operation);
  const query = queryName && `S.${queryName}`;
  const needsQuery = queryParameters(operation).some((parameter) => parameter.required);
  if (!body)
    return [
      `params${needsQuery ? "" : "?"}: ${query ?? "NoParams"}`,
      `options?: CallOptions${query ? `<Partial<${query}>>` : ""}`,
    ];
  const name = widestName(requireName(operation, body), resolve(contract, body));
  const params = `params${operation.request?.required || needsQuery ? "" : "?"}: S.${name}`;
  if (needsQuery) return [params, `options: CallOptions<${query}> & { query: ${query} }`];
  return [params, `options?: CallOptions${query ? `<${query}>` : ""}`];
}

function resultType(contract: Contract, operation: Endpoint, reply: Schema | undefined): string {
  const kind = replyKind(operation);
  if (kind) return `Promise<${{ none: "void", text: "string", binary: "Blob" }[kind]}>`;
  const page = `S.${requireName(operation, reply)}`;
  const paging = operation.spec["x-pagination"];
  if (!paging || !reply) return `Promise<${page}>`;
  const shapes = (schemas: Schema[]): Schema[] => schemas.flatMap((schema) => shapesOf(contract, schema));
  const lists = paging.items.split(".").reduce((schemas, key) => memberSchemas(shapes(schemas), key), [reply]);
  const [item] = itemSchemas(shapes(lists));
  if (!item || !schemaName(item))
    throw new Error(`${operation.id}: x-pagination's items must lead to a list of a named schema`);
  return `PagedList<${page}, S.${schemaName(item)}>`;
}
