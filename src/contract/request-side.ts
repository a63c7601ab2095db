import { built } from "./built.cjs";
import { Catalog } from "./catalog.js";
import { operationsOf } from "./endpoints.js";
import type { Body, Contract, Method, OperationObject, PathItem, Schema } from "./openapi.js";
import { loadContract, type Provider } from "./providers.js";
import { schemaName } from "./schemas.js";

const catalogs = new Map<Provider, Catalog>();

/** A catalog of a shipped contract's request side alone. The build cuts that out, since a whole contract is slow to read. */
export function requestCatalogOf(provider: Provider): Catalog {
  let catalog = catalogs.get(provider);
  if (!catalog) {
    const side = built[`requests/${provider}`]?.() as Contract | undefined;
    catalog = new Catalog(provider, side ?? requestSideOf(loadContract(provider)));
    catalogs.set(provider, catalog);
  }
  return catalog;
}

/**
 * What it takes to route, read and judge a request, and to label its success. Webhooks, examples, the operations' prose
 * and the schemas of replies are left out. Each schema that stays is unchanged, so it keeps its prebuilt validator.
 */
export function requestSideOf(contract: Contract): Contract {
  const { webhooks, tags, ...root } = contract;
  const paths: Record<string, PathItem> = {};
  for (const { id, method, path, spec, parameters, request, success } of operationsOf(contract)) {
    const operation: Partial<OperationObject> = {
      operationId: id,
      servers: spec.servers,
      parameters: parameters.map(({ description, example, ...parameter }) => parameter),
      requestBody: request && { required: request.required, ...bodyOf(request.type, request.media.schema) },
      responses: { [success.status]: success.content ? bodyOf(success.content.type, {}) : {} },
    };
    paths[path] = { ...paths[path], [method.toLowerCase() as Method]: operation };
  }
  return { ...root, paths, components: { schemas: schemasUnder(contract, paths) } };
}

function bodyOf(type: string, schema: Schema): Body {
  return { content: { [type]: { schema } } };
}

/** The named schemas that a value refers to, directly or through others. */
function schemasUnder(contract: Contract, start: object): Record<string, Schema> {
  const schemas: Record<string, Schema> = {};
  const visit = (value: unknown): void => {
    if (typeof value !== "object" || value === null) return;
    const name = schemaName(value as Schema);
    const schema = name && !(name in schemas) && contract.components?.schemas?.[name];
    if (schema) {
      schemas[name] = schema;
      visit(schema);
    }
    for (const member of Object.values(value)) visit(member);
  };
  visit(start);
  return schemas;
}
