import type { Dispatcher } from "./dispatcher.js";
import { pathNames } from "./encode.js";
import { ApiError } from "./errors.js";
import { Http } from "./http.js";
import { isRecord } from "./json.js";
import type { Operation, Pagination } from "./operation.js";
import { LazyList } from "./paged-list.js";
import { iterate } from "./paging.js";
import type { Invocation } from "./request.js";

type Method = (...args: unknown[]) => Promise<unknown>;

/** Builds `client.resource.verb()` for each operation, and `client.http`. The generated types describe the result. */
export function buildClient<Client>(dispatcher: Dispatcher, operations: Operation[]): Client {
  const http = new Http(dispatcher, operations);
  const resources: Record<string, Record<string, Method>> = {};
  for (const operation of operations) {
    const [resource = "", verb = ""] = operation.id.split(".");

    const call: Method = async (...args) => (await http.invoke(toInvocation(operation, args))).body;
    const list: Method = (...given) => {
      // A list is fetched later, by when the caller may have changed these objects.
      const args = given.map((arg) => (isRecord(arg) ? { ...arg } : arg));
      return new LazyList(
        () => call(...args),
        () => allItems(http, dispatcher, operation, args),
      );
    };
    resources[resource] ??= {};
    resources[resource][verb] = operation.paging ? list : call;
  }
  return { ...resources, http: http.client } as Client;
}

/** Sorts `(...pathIds, params?, options?)`. */
function toInvocation(operation: Operation, args: unknown[]): Invocation {
  const names = pathNames(operation.path);
  const ids = Object.fromEntries(names.map((name, index) => [name, args[index]]));
  const params = args[names.length] ?? undefined;
  const options = args[names.length + 1] ?? {};
  if (!isRecord(options) || !(params === undefined || isRecord(params) || (operation.body && Array.isArray(params)))) {
    throw new TypeError(
      `${operation.id} takes (${[...names, "params?", "options?"].join(", ")}), and the last two are objects`,
    );
  }
  // In the wrong slot or under another spelling, a key would protect nothing.
  const isKey = (name: string): boolean => /^idempot/i.test(name);
  const isMisspelt = (name: string): boolean => isKey(name) && name !== "idempotencyKey";
  if (Object.keys(params ?? {}).some(isKey) || Object.keys(options).some(isMisspelt)) {
    throw new TypeError("idempotencyKey belongs in options, after params, and is spelt so");
  }
  const query = options.query as Invocation["query"];
  if (operation.body) return { operation, ids, query, body: params, options };
  return { operation, ids, query: query ? { ...params, ...query } : (params as Invocation["query"]), options };
}

async function* allItems(
  http: Http,
  dispatcher: Dispatcher,
  operation: Operation,
  args: unknown[],
): AsyncGenerator<unknown, void> {
  const first = toInvocation(operation, args);
  const paging = operation.paging as Pagination;
  const place = paging.in ?? "query";
  // One key on every page would make Adobe replay the first.
  const options = { ...first.options, idempotencyKey: undefined };
  const { origin } = new URL(dispatcher.addresses.baseUrl);
  yield* iterate(paging, { ...(first[place] as object) }, async (params) => {
    const reply = await http.invoke({ ...first, options, [place]: params });
    const details = { operationId: operation.id, outcomeUnknown: false, ...reply };
    const fault = (problem: string): Error =>
      new ApiError(`${operation.id} stopped paging: ${problem}. The items so far may not be all.`, details);
    return { body: reply.body, layout: dispatcher.dialect.pages, origin, fault };
  });
}
